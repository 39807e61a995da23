#!/usr/bin/env bash
# Shows that a change moved no result: runs the same calls with two builds, and compares what they print byte for byte.
# With 'files' each call is also run with --out, for its tables and every file that it writes.
# The exit status is 0 when all is identical, 1 when something differs, and 2 for bad usage.
set -euo pipefail
export LC_ALL=C

if [[ $# -lt 2 || $# -gt 3 || ! -f $1 || ! -f $2 || ${3:-files} != files ]]; then
  echo "usage: $0 BASE_VPP_DLL NEW_VPP_DLL [files]" >&2
  exit 2
fi

base=$(realpath "$1")
new=$(realpath "$2")
modes=(json "${@:3}")
here=$(dirname "$(realpath "$0")")

# One call a line. The commands that take many boats get them all at once, which saves a process for each.
calls() {
  local boat method file mesh
  local yachts='' hulls='' planing='runabout.yaml'
  for boat in boats/*.yaml; do
    if grep -q '^planing:' "$boat"; then
      planing+=" $boat"
    elif grep -qE '^(sails|sail_area):' "$boat"; then
      yachts+="$boat "
    else
      hulls+="$boat "
    fi
  done
  yachts+='sloop.yaml canting.yaml ketch.yaml meshed.yaml certificate.json'
  hulls+='bare-hull.yaml'
  local waves='--wave-height 1 --wave-period 4.5' winds='--tws 2,6,12,20,30,40'
  local older='--sail-model hazen --heel-method gerritsma-1992 --side-force keuning-1998'

  echo "polar $yachts fleet.json"
  echo "polar $yachts --tws 2:40:2 --twa 0:180:10"
  echo "polar $yachts $winds $waves --max-heel 22"
  echo "polar $yachts $winds --method keuning-2008 --sail-model hazen"
  echo "polar $yachts $winds --method keuning-1998 --side-force keuning-1998 --wave-height 0.6"
  echo "polar $yachts $winds --method gerritsma-1992 $older"

  for boat in $yachts; do
    echo "point $boat --tws 12 --twa 45"
  done
  echo "point canting.yaml --tws 25 --twa 130 $waves"
  echo "point ketch.yaml --tws 40 --twa 100 $older"
  echo "point sloop.yaml --tws 2 --twa 5"

  for method in delft-blend keuning-2008 keuning-1998 gerritsma-1992; do
    echo "resistance $yachts $hulls --method $method --fn 0.05:0.8:0.05"
  done
  echo "resistance $yachts $hulls $planing"
  echo "resistance $yachts $hulls --speed 3:9:1 --heel 20 $waves"
  echo "resistance $yachts --heel 25 --heel-method gerritsma-1992 --under-sail"
  echo "resistance bare-hull.yaml --measured tow.csv"
  for method in savitsky savitsky-long blount-fox; do
    echo "resistance $planing --method $method --speed 5:50:5"
  done
  echo "resistance runabout.yaml --measured tank.csv --power-unit hp"

  for boat in $yachts $hulls $planing; do
    echo "check $boat"
  done
  echo "check fleet.json --boat Bravo --method gerritsma-1992 --side-force keuning-1998"

  echo "stability $yachts $hulls"
  echo "stability $yachts --heel 0:90:15 --wind 10,40 --table-only"
  for mesh in 'offsets.csv --waterline 0' 'offsets.csv --mass 5000 --density 1000 --scale 1.1' \
    'box.obj --mass 6000 --units mm --forward -x --up y' 'half-wedge.stl --waterline 0.1 --mirror yes'; do
    echo "hydrostatics $mesh"
  done

  echo "new new/plain.yaml"
  echo "new new/model.yaml --delft 44 --lwl 11"
  echo "new new/bravo.yaml --from fleet.json --boat Bravo"
  for file in rival.pol fleet.json 'certificate.json --tws 6:20:2 --twa 0:180:5 --first-cell TWA'; do
    echo "convert $file"
  done
  echo "compare $yachts rival.pol"
  echo "compare fleet.json --predict --tws 6,12,20 --twa 60:150:30 $waves"
  echo "validate fleet.json"
  echo "validate certificate.json --method keuning-2008 $older"

  for boat in $yachts; do
    echo "sweep $boat --vary sail_area=-10%,10% mass=0%,8% --tws 4,14,30"
  done
  for boat in $hulls; do
    echo "sweep $boat --vary hull.lcb=-5:-1:2 hull.cp=0.53,0.58"
  done
  for boat in $planing; do
    echo "sweep $boat --vary planing.lcg=-10%:10%:5% --speed 20,30,40"
  done
  echo "sweep canting.yaml --vary keel.cant=0,40 water_ballast.mass=200,600 --tws 16 --course all-round $waves"
  echo "sweep sloop.yaml --vary hull.lwl=-3%,3% hull.draft=10% sails.main.area=36 --tws 10 --course 0:2,90:1 $older"
  echo "sensitivity boats/cruiser.yaml --tws 8,20"
  echo "sensitivity canting.yaml --tws 14 --step 3 --method keuning-2008"
  echo "sensitivity ketch.yaml --tws 14 --course all-round"
  echo "sensitivity meshed.yaml --fn 0.3,0.4"
  echo "sensitivity runabout.yaml --speed 20,35 --method savitsky-long"
  echo "optimize boats/cruiser.yaml --vary hull.lcb=-6:0 sail_area=-10%:20% --max-dellenbaugh 17 --tws 8,16"
  echo "optimize meshed.yaml --vary sail_area=-10%:10% --min-gm 0.5 --min-vanishing-angle 80 --min-stix 5 --tws 12"
  echo "optimize bare-hull.yaml --vary hull.lcb=-5:-1 hull.cp=0.53:0.59 --fn 0.35"
  echo "optimize runabout.yaml --vary planing.lcg=2.2:3 --speed 25,30"
  echo "run nightly.yaml"
}

# record DLL MODE CALL FOLDER: leaves in FOLDER what the call printed, its exit status, and the files that it wrote.
record() {
  local dll=$1 mode=$2 folder=$4 args status=0 place
  [[ ! -d $folder ]] || return 0
  read -ra args <<<"$3"
  if [[ $mode == json ]]; then args+=(--json); else args+=(--out out); fi
  place=$(mktemp -d "$work/call.XXXXXX")
  cp -R "$work/inputs/." "$place"
  mkdir "$place/new" "$place/kept"
  (cd "$place" && dotnet "$dll" "${args[@]}" >kept/stdout 2>kept/stderr </dev/null) || status=$?
  echo "$status" >"$place/kept/status"
  if [[ $mode == files ]]; then
    mkdir -p "$place/out"
    # Stored results are keyed by the build, and a report carries the time of its run.
    find "$place/out" \( -name '*.msgpack' -o -name .lock \) -delete
    find "$place/out" -name report.html -exec sed -Ei 's/[0-9]{4}-[0-9]{2}-[0-9]{2} [0-9:]{5} UTC/TIME/' {} +
    mv "$place/out" "$place/new" "$place/kept"
  fi

  # A call that was killed is not worth keeping, and a folder must not appear before it is whole.
  ((status <= 128)) || [[ $dll != "$base" ]] || return 255
  mv "$place/kept" "$folder.$$"
  mv -T "$folder.$$" "$folder"
  rm -rf "$place"
}

digest() { sha256sum | cut -c1-16; }

work=$(mktemp -d "${TMPDIR:-/tmp}/vpp-same-numbers.XXXXXX")
trap 'rm -rf "$work"' EXIT
mkdir "$work/inputs" "$work/new"
cp -R "$here/Inputs/." "$here/../../scenarios/examples/"{boats,nightly.yaml} "$work/inputs"
cd "$work/inputs"

# vpp.dll alone stays the same when only a library changes, so the libraries beside it count too.
cache=${TMPDIR:-/tmp}/vpp-same-numbers-cache-$UID/$(cat "$(dirname "$base")"/*.dll | digest)
cache+=-$(find . -type f | sort | xargs -d '\n' sha256sum | digest)
mkdir -p "$cache"

mapfile -t list < <(calls)
export -f record
export work base
for mode in "${modes[@]}"; do
  for call in "${list[@]}"; do
    id=$mode-$(digest <<<"$call")
    printf '%s\0' "$base" "$mode" "$call" "$cache/$id" "$new" "$mode" "$call" "$work/new/$id"
  done
done | xargs -0 -n 4 -P "$(nproc)" bash -euc 'record "$@"' record

count=0 numbers=0 files=0 different=0
for mode in "${modes[@]}"; do
  for call in "${list[@]}"; do
    id=$mode-$(digest <<<"$call")
    count=$((count + 1))
    if [[ $mode == json ]]; then
      found=$(sed -E 's/"([^"\\]|\\.)*"//g' "$cache/$id/stdout" | tr -c '0-9.eE+\n-' '\n' | grep -c '[0-9]' || true)
      numbers=$((numbers + found))
    else
      files=$((files + $(find "$cache/$id" -mindepth 2 -type f | wc -l)))
    fi

    [[ $(<"$cache/$id/status") == 0 ]] || echo "note: the base build ends with $(<"$cache/$id/status"): vpp $call"
    if ! changes=$(diff -rq "$cache/$id" "$work/new/$id"); then
      different=$((different + 1))
      echo "DIFFERENT ($id): vpp $call"
      sed -E -e "s|^Files $cache/$id/(.*) and .* differ|\1|" \
        -e "s|$cache/$id|base|; s|$work/new/$id|new|; s/^/  /" <<<"$changes"
    fi
  done
done

echo "$count calls, $numbers numbers in JSON and $files files compared; $different calls are not byte-identical."
if ((different > 0)); then
  trap - EXIT
  echo "To see how: diff -r $cache/ID $work/new/ID"
  exit 1
fi
