#!/usr/bin/env bash
# Builds and runs the benchmarks. A first argument of --native adds -march=native; the rest go to
# Google Benchmark, as in: benchmarks/run.sh --benchmark_filter=one_source
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/../cmake/setup.sh"

directory=$root/build
options=(-DCMAKE_BUILD_TYPE=Release -DKITH_BUILD_BENCHMARKS=ON)
if [[ ${1-} == --native ]]; then
  directory+=/native
  options+=(-DCMAKE_CXX_FLAGS=-march=native)
  shift
fi
need_packages "${benchmark_packages[@]}"
configure "$directory" "${options[@]}"
build "$directory" kith_benchmarks
exec "$directory/benchmarks/kith_benchmarks" "$@"
