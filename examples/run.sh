#!/usr/bin/env bash
# Builds the tool as build/kith, and runs it on the arguments. With none, runs a demonstration.
# With --mpi alone, also builds build/kith-mpi. With --packages, packs kith into build/packages.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/../cmake/setup.sh"

need_packages "${tool_packages[@]}"
grep -qs '^KITH_BUILD_EXAMPLES:BOOL=ON' "$root/build/CMakeCache.txt" && [[ -f $root/build/build.ninja ]] ||
  configure "$root/build" -DCMAKE_BUILD_TYPE=Release -DKITH_BUILD_EXAMPLES=ON

if [[ ${1-} == --mpi ]]; then
  need_packages "${mpi_packages[@]}"
  configure "$root/build" -DKITH_USE_MPI=ON
  build "$root/build" kith_tool kith_mpi_tool
  exit
fi
if [[ ${1-} == --packages ]]; then
  need_packages dpkg-dev file
  configure "$root/build"
  build "$root/build" kith_tool
  cd "$root/build"
  exec cpack -B packages >&2
fi
if (($# > 0)); then
  build "$root/build" kith_tool
  exec "$root/build/kith" "$@"
fi
build "$root/build" kith_tool example_demonstration
"$root/build/examples/demonstration" "$root/examples/data"
echo
echo "On your own edge list:  examples/run.sh find EDGES --seed A --seed B"
