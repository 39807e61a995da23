#!/usr/bin/env bash
# The polar benchmark beside a build of an earlier commit, in one run. Usage: against-release.sh [COMMIT]
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git archive "${1:-19d017f}" | tar -x -C "$work"
dotnet publish "$work/engine/Vpp.Formats" -c Release -o "$work/bin" >/dev/null
VPP_RELEASE=$work/bin dotnet run -c Release --project tests/Vpp.Benchmarks -- --filter '*ReleaseBenchmarks*'
