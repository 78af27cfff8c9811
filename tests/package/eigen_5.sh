#!/usr/bin/env bash
# eigen_5.sh COMPILER: both CMake routes accept Eigen 5, and no code uses a name that it removed.
# The package here is a stand-in, with the version and none of the headers.
set -euo pipefail
readonly compiler=$1
source "$(dirname "${BASH_SOURCE[0]}")/workplace.sh"

! grep -rnE 'Eigen::(all|last|lastp1|placeholders|MappedSparseMatrix)\b' \
  "$root"/{include,examples,benchmarks,tests} --include='*pp' || fail "Eigen 3.4 and 5 do not share this"

mkdir eigen consumer
echo 'add_library(Eigen3::Eigen INTERFACE IMPORTED)' >eigen/Eigen3Config.cmake
cat >version.cmake <<'END'
include(CMakePackageConfigHelpers)
write_basic_package_version_file(${CMAKE_CURRENT_LIST_DIR}/eigen/Eigen3ConfigVersion.cmake
  VERSION 5.0.1 COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
END
cmake -P version.cmake
cat >consumer/CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)
find_package(kith REQUIRED)
message(STATUS "kith took Eigen ${Eigen3_VERSION}")
END

options=(-DCMAKE_CXX_COMPILER="$compiler" -DEigen3_DIR="$work/eigen" -DKITH_USE_OPENMP=OFF)
cmake -S "$root" -B direct "${options[@]}"
grep -q "^Eigen3_DIR.*=$work/eigen" direct/CMakeCache.txt || fail "the source tree passed over Eigen 5"
cmake --install direct --prefix prefix >/dev/null
[[ $(cmake -S consumer -B build -DCMAKE_PREFIX_PATH="$work/prefix" "${options[@]}") == *"Eigen 5.0.1"* ]] ||
  fail "the installed package passed over Eigen 5"
