#!/usr/bin/env bash
# A folder includes only those before it, and kith.hpp has every header that needs only Eigen.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../../include"
readonly -a folders=(core graph io generate measure sets learn proximity partition local overlap
  analysis predict report distributed)
readonly optional='kith/(distributed/.*|graph/boost|io/gzip|io/xml|learn/(svm|detail/platt)|partition/metis|analysis/metis_source)\.hpp'
status=0

fault() {
  echo "$1" >&2
  status=1
}

allowed=""
for folder in "${folders[@]}"; do
  allowed+="${allowed:+|}$folder"
  ! grep -rn '#include <kith/' "kith/$folder" | grep -vE "#include <kith/($allowed)/" ||
    fault "$folder includes a folder that comes after it"
done
! find kith -mindepth 1 -maxdepth 1 -type d | grep -vE "^kith/($allowed)$" || fault "a folder has no place in the order"
! grep -rn '#include <kith/graph/' kith/learn || fault "learn must know no graph"

reached=$("$1" -std=c++20 -MM -I. -isystem "${EIGEN_INCLUDE:-/usr/include/eigen3}" -x c++ kith/kith.hpp |
  grep -oE 'kith/[a-z_/]+\.hpp' | sort -u)
diff <(echo "$reached") <(find kith -name '*.hpp' | grep -vE "$optional" | sort) ||
  fault "kith.hpp must reach exactly the headers that need no optional library"
exit $status
