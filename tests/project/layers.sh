#!/usr/bin/env bash
# layers.sh COMPILER: the headers are where the manual says, and include only what they may.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../../include"
readonly compiler=$1
readonly -a folders=(core graph io generate measure sets learn partition proximity local overlap
  analysis predict report distributed)
readonly needs_more='graph/(boost|detail/boost_edges)|io/(archive|gzip|json|xml|detail/(text/(archive_reader|xml_encoding)|formats/json_(graph|reader)))|learn/(svm|detail/platt)|partition/(metis|detail/signal_guard)|analysis/metis_source'
readonly needs_mpi='distributed/(graph_shard|mpi_batch|parallel_graph)'
status=0

fault() {
  echo "$1" >&2
  status=1
}

# reached_from FILE [FLAG...]
reached_from() {
  "$compiler" -std=c++20 -M -I. -isystem "${EIGEN_INCLUDE:-/usr/include/eigen3}" -x c++ "$@" |
    grep -oE 'kith/[a-z0-9_/]+\.[hi]pp|Eigen/Core' | sort -u
}

allowed=""
for folder in "${folders[@]}"; do
  allowed+="${allowed:+|}$folder"
  ! grep -rn '#include <kith/' "kith/$folder" | grep -vE "#include <kith/($allowed)/" ||
    fault "$folder includes a folder that comes after it"
  diff <(grep -oP '#include <\K[^>]+' "kith/$folder.hpp" | sort) \
    <(printf '%s\n' "kith/$folder"/*.hpp | grep -vE "kith/($needs_more|$needs_mpi)\.hpp" | sort) ||
    fault "$folder.hpp must include each public header of its folder that needs no further library"
  for definitions in $(find "kith/$folder" -name '*.ipp'); do
    grep -qF "<$definitions>" "kith/$folder/detail/$folder.cpp" || fault "kith::compiled lacks $definitions"
  done
done
! find kith -mindepth 1 -maxdepth 1 -type d | grep -vE "^kith/($allowed)$" || fault "a folder has no place in the order"
! grep -rn '#include <kith/graph/' kith/learn || fault "learn must know no graph"
! grep -L '^namespace kith {' kith/*/*.hpp | grep . ||
  fault "a header that declares nothing public belongs in a detail folder"

# read_real.hpp is reached only where the standard library needs it.
diff <(reached_from kith/kith.hpp | grep -vE 'Eigen|read_real') \
  <(find kith -name '*.[hi]pp' | grep -vE "kith/(distributed.*|$needs_more|core/detail/read_real)\.hpp" | sort) ||
  fault "kith.hpp must reach exactly the headers that need no optional library"

for header in core io generate partition overlap local/find local/greedy local/ioloco proximity/push; do
  [[ $(reached_from "kith/$header.hpp" -DKITH_COMPILED) != *Eigen* ]] || fault "$header.hpp has no need of Eigen"
done
exit $status
