#!/usr/bin/env bash
# compiled.sh COMPILER: builds the README's program on the installed package's kith::compiled.
set -euo pipefail
readonly compiler=$1
source "$(dirname "${BASH_SOURCE[0]}")/workplace.sh"

install_kith -DCMAKE_CXX_COMPILER="$compiler"
mkdir -p consumer examples/data
cp "$root"/tests/package/compiled/CMakeLists.txt "$root"/examples/quick_start.cpp consumer
cp "$root/examples/data/karate.tsv" examples/data
cat >consumer/plugin.cpp <<'END'
#include <kith/local/find.hpp>
#ifdef EIGEN_WORLD_VERSION
#error the default method needs no Eigen in compiled mode
#endif
std::size_t size_around(const kith::csr_graph& graph) {
  return kith::find_community(graph, {0}).members.size();
}
END

cmake -S consumer -B build -G Ninja -DCMAKE_CXX_COMPILER="$compiler" -DCMAKE_PREFIX_PATH="$work/prefix" \
  -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0
cmake --build build
[[ $(build/consumer | xargs) == "1 2 4 "[0-9]* ]] || fail "the consumer printed another community"

wanted=$(nm -uC "$(find build/CMakeFiles/program.dir -name '*.o')")
[[ $wanted == *kith::read_graph* && $wanted == *kith::find_community* ]] ||
  fail "the consumer compiled kith's code itself"

if [[ $(uname -m) == x86_64 ]]; then
  ! message=$(cmake --build build --target wider_vectors 2>&1) || fail "two widths of vector were linked"
  [[ $message == *needs_the_same_march_flags* ]] || fail "the error does not name its cause: $message"
fi
