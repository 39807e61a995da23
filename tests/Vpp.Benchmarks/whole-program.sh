#!/usr/bin/env bash
# Times the vpp command from outside, built as the tool is packed.
# Usage: whole-program.sh release [COMMIT] | kinds [COMMIT] | speeds [COMMIT] | scale | serve
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

publish() { dotnet publish "$1/host/Vpp.Host" -c Release --use-current-runtime --no-self-contained -o "$2" >/dev/null; }
measure() { dotnet "$work/benchmarks/Vpp.Benchmarks.dll" "$@"; }
publish . "$work/current"
dotnet build tests/Vpp.Benchmarks -c Release -o "$work/benchmarks" >/dev/null

if [[ ${1:?expected release, kinds, speeds, scale or serve} =~ ^(scale|serve)$ ]]; then
  measure "$1" "$work/current"
  exit
fi

mkdir "$work/source"
git archive "${2:-f634985}" | tar -x -C "$work/source"
publish "$work/source" "$work/earlier"
for avx512 in 1 0; do
  DOTNET_EnableAVX512=$avx512 measure "$1" "$work/earlier" "$work/current"
  [ "$1" != speeds ] || break
done
