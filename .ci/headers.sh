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

# A file for each header, which also uses the names that releases declared there.
write_lone_includes() {
  local header
  rm -rf build/headers
  mkdir -p build/headers/alone
  for header in $(all_headers); do
    awk -F '\t' -v header="$header" 'BEGIN { print "#include <" header ">" }
      $1 == header && $2 ~ /^(alias|class|concept|constant|enum$|function)/ && $3 ~ /^kith::[a-z0-9_]+$/ {
        print "using " $3 ";"
      }' tests/compatibility/*/names.tsv >"build/headers/alone/${header//\//-}.cpp"
  done
}

# Much of a header's time goes on one of these, so they are precompiled. The largest come first.
readonly -a base_headers=(kith/predict/circles.hpp kith/overlap/stages.hpp kith/local/find.hpp
  kith/io/detail/line_reader.hpp kith/graph/detail/subgraph.hpp kith/graph/csr_graph.hpp
  kith/core/detail/text.hpp)

# each_alone SUFFIX PRELUDE COMPILER FLAG...: SUFFIX is that of the compiler's precompiled headers,
# and PRELUDE is the text that is put before every header.
each_alone() {
  local -r suffix=$1 prelude=$2 folder=build/headers/$1
  shift 2
  local base header compiled=0
  [[ $* != *-DKITH_COMPILED* ]] || compiled=1
  mkdir -p "$folder"
  echo "$prelude" >"$folder/none"
  for base in "${base_headers[@]}"; do
    printf '%s\n#include <%s>\n' "$prelude" "$base" >"$folder/${base//\//-}"
  done
  for base in "$folder"/*; do
    echo "$base -o $base.$suffix"
  done | xargs -P "$jobs" -L 1 "$@" -x c++-header

  (cd include && find kith -name '*.[hi]pp' -print0 |
    xargs -0 awk -v bases="${base_headers[*]}" -v compiled=$compiled -f "$root/.ci/bases.awk") |
    while read -r header base; do
      echo "-include $folder/${base//\//-} build/headers/alone/${header//\//-}.cpp"
    done | xargs -P "$jobs" -L 1 "$@" -Winvalid-pch -fsyntax-only
}

# Each header alone, then all of them in two translation units of one header-only program.
step_headers() {
  local -r flags=("${header_flags[@]}" -isystem "$(mpi_headers)")
  local compiler
  write_lone_includes
  each_alone gch "" g++-12 "${flags[@]}" -DKITH_COMPILED
  # GCC has shown that each includes the other libraries' headers that it needs, so here they may
  # all be precompiled.
  each_alone pch "$(grep -rhE '^#include <([a-z_]+|Eigen/Core)>' include | sort -u)" \
    clang++-16 "${flags[@]}" -fpch-instantiate-templates

  all_headers | sed 's/.*/#include <&>/' >build/headers/one.cpp
  { all_headers | tac | include_all && echo 'int main() {}'; } >build/headers/two.cpp
  for compiler in g++-12 clang++-16; do
    printf '%s\n' build/headers/{one,two} | xargs -P "$jobs" -I {} "$compiler" "${flags[@]}" -c {}.cpp -o {}.o
    "$compiler" build/headers/{one,two}.o -lz -larchive -lpugixml -lmpi -lboost_graph_parallel \
      -lboost_mpi -lboost_serialization -o build/headers/both
  done
}

# All headers, and the names of 0.1 in use, with the standard libraries of macOS and of Windows.
step_platforms() {
  local -r flags=("${header_flags[@]}" -isystem "$(mpi_headers)" -Itests/compatibility -fsyntax-only)
  local -r folder=build/platforms
  rm -rf $folder
  mkdir -p $folder/libraries
  { all_headers | include_all && printf '#include <%s>\n' 0.1/names.cpp; } >$folder/all.cpp
  clang++-16 "${libcxx_flags[@]}" "${flags[@]}" $folder/all.cpp

  # These libraries' headers are portable, but the rest of /usr/include is for Linux.
  ln -s /usr/include/{archive.h,archive_entry.h,boost,hiredis,metis.h,nlohmann} \
    /usr/include/{pugiconfig.hpp,pugixml.hpp,zconf.h,zlib.h} $folder/libraries
  # Windows programs often include this first, and its macros take words such as near and far.
  x86_64-w64-mingw32-g++-posix -include winsock2.h -isystem $folder/libraries "${flags[@]}" $folder/all.cpp
}
