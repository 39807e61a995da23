#!/usr/bin/env bash
# What BenchmarkDotNet cannot see from inside a process, on Linux: the start-up of the installed tool against an empty
# .NET program, and the peak memory of a sweep. Usage: tests/Vpp.Benchmarks/whole-program.sh [path of vpp]
set -euo pipefail
export LC_ALL=C
vpp=${1:-vpp}
boats=$(dirname "$0")/../../scenarios/examples/boats
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

dotnet new console -o "$work/empty" >/dev/null
echo 'return 0;' >"$work/empty/Program.cs"
dotnet build "$work/empty" -c Release -o "$work/bin" >/dev/null

elapsed_us() {
  local start=${EPOCHREALTIME/./}
  "$@" >/dev/null 2>&1
  echo $((${EPOCHREALTIME/./} - start))
}

for _ in $(seq 41); do
  elapsed_us "$work/bin/empty" >>"$work/empty.us"
  elapsed_us "$vpp" polar "$boats/yd41.yaml" --json >>"$work/polar.us"
done
median() { sort -n "$1" | sed -n 21p; }
awk -v empty="$(median "$work/empty.us")" -v polar="$(median "$work/polar.us")" \
  'BEGIN { printf "empty program %.0f ms, vpp polar --json %.0f ms: %.1f times\n", empty / 1000, polar / 1000, polar / empty }'

for step in 100 10; do
  "$vpp" sweep "$boats/cruiser.yaml" --vary "mass=7000:$((8000 - step)):$step" --vary sail_area=70:89.8:0.2 --json --out "$work/out" >/dev/null 2>&1 &
  sweep=$! peak=0
  while now=$(awk '/VmHWM/ { print $2 }' "/proc/$sweep/status" 2>/dev/null) && [ -n "$now" ]; do
    peak=$now
    sleep 0.02
  done
  wait "$sweep"
  echo "sweep of $((100000 / step)) variants with its files and pictures: peak memory $((peak / 1024)) MB"
done
