# shellcheck shell=bash
# The steps of .ci/run that compile the headers by themselves.

readonly -a header_flags=(-std=c++20 -Iinclude -isystem /usr/include/eigen3 -isystem /usr/include/libsvm
  -DOMPI_SKIP_MPICXX -Wall -Wextra -Wpedantic -Werror)
# Debian's Boost 1.74 still uses std::unary_function, which libc++ has dropped.
readonly -a libcxx_flags=(-stdlib=libc++ -D_LIBCPP_ENABLE_CXX17_REMOVED_UNARY_BINARY_FUNCTION)

mpi_headers() {
  pkgconf --variable=includedir ompi-c
}

all_headers() {
  (cd include && find kith -name '*.hpp' | sort)
}

# Parallel Boost Graph must come before any other use of Boost.Graph.
include_all() {
  { echo kith/distributed/parallel_graph.hpp && cat; } | sed 's/.*/#include <&>/'
}

# each_alone MODE COMPILER FLAG...
each_alone() {
  local -r mode=$1
  shift
  .ci/chains.py "$mode" "build/headers/$mode"
  printf '%s\n' "build/headers/$mode"/*.cpp | xargs -P "$jobs" -n 1 "$@" -fsyntax-only
}

# Each header alone. Then each compiler takes all of them, in opposite orders, and the two
# translation units must link into one header-only program.
step_headers() {
  local -r flags=("${header_flags[@]}" -isystem "$(mpi_headers)") others=build/headers/others.hpp
  rm -rf build/headers
  each_alone compiled g++-12 "$gcc_heap" "${flags[@]}" -DKITH_COMPILED
  # GCC has shown that each includes the other libraries' headers that it needs, so here they may
  # all be precompiled.
  grep -rhE '^#include <([a-z_]+|Eigen/Core)>' include | sort -u >$others
  clang++-16 "${flags[@]}" -fpch-instantiate-templates -x c++-header $others -o $others.pch
  each_alone header-only clang++-16 "${flags[@]}" -include $others -Winvalid-pch

  all_headers | sed 's/.*/#include <&>/' >build/headers/one.cpp
  { all_headers | tac | include_all && echo 'int main() {}'; } >build/headers/two.cpp
  g++-12 "$gcc_heap" "${flags[@]}" -c build/headers/one.cpp -o build/headers/one.o &
  clang++-16 "${flags[@]}" -c build/headers/two.cpp -o build/headers/two.o
  wait $!
  g++-12 build/headers/{one,two}.o -lz -larchive -lpugixml -lmpi -lboost_graph_parallel \
    -lboost_mpi -lboost_serialization -o build/headers/both
}

# All headers, and the examples that use their templates, with the standard libraries of macOS and of Windows.
step_platforms() {
  local -r flags=("${header_flags[@]}" -isystem "$(mpi_headers)" -fsyntax-only)
  local -r folder=build/platforms
  rm -rf $folder
  mkdir -p $folder/libraries
  all_headers | include_all >$folder/all.cpp
  # A main() that has been renamed may lack its return. The headers above are still checked.
  echo '#pragma GCC diagnostic ignored "-Wreturn-type"' >>$folder/all.cpp
  as_one_unit examples/*.cpp >>$folder/all.cpp
  clang++-16 "${libcxx_flags[@]}" "${flags[@]}" $folder/all.cpp

  # These libraries' headers are portable, but the rest of /usr/include is for Linux.
  ln -s /usr/include/{archive.h,archive_entry.h,boost,hiredis,metis.h,nlohmann} \
    /usr/include/{pugiconfig.hpp,pugixml.hpp,zconf.h,zlib.h} $folder/libraries
  # Windows programs often include this first, and its macros take words such as near and far.
  x86_64-w64-mingw32-g++-posix "$gcc_heap" -include winsock2.h -isystem $folder/libraries \
    "${flags[@]}" $folder/all.cpp
}
