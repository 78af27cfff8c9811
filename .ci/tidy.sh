# shellcheck shell=bash
# The step of .ci/run that runs clang-tidy. Most of its time goes on the headers, so the files of
# several programs are read as one.

# as_one_unit FILE...: prints a file that includes them all, and gives each main() a name of its own.
as_one_unit() {
  local file
  for file in "$@"; do
    printf '#define main main_of_%s\n#include "%s"  // NOLINT(bugprone-suspicious-include)\n#undef main\n' \
      "${file//[^a-z0-9]/_}" "$root/$file"
  done
}

# write_unit NAME FILE...
write_unit() {
  as_one_unit "${@:2}" >>"build/tidy/$1.cpp"
}

# sources PATHSPEC...
sources() {
  git ls-files --cached --others --exclude-standard -- "$@" | grep '\.cpp$'
}

# shellcheck disable=SC2046
write_units() {
  local -r mpi=(examples/cli/mpi/mpi_whole_graph.cpp examples/cli/mpi/mpi_main.cpp tests/distributed/mpi_faults.cpp)
  local -r not_mpi=("${mpi[@]/#/:!}")
  rm -rf build/tidy
  mkdir -p build/tidy
  # catch_main.cpp is all Catch2's.
  write_unit 1-tests $(sources tests "${not_mpi[@]}" ':!tests/support/catch_main.cpp')
  write_unit 2-library $(sources include)
  printf '#define KITH_WITH_%s\n' ZLIB ARCHIVE XML JSON SVM METIS REDIS >build/tidy/3-tool.cpp
  write_unit 3-tool $(sources examples/cli "${not_mpi[@]}")
  write_unit 4-studies $(sources benchmarks)
  write_unit 5-examples $(sources ':(glob)examples/*.cpp')
  write_unit 6-mpi-tool "${mpi[@]}"
  write_unit 7-bare-tool examples/cli/{support/extras,commands/store}.cpp
}

step_tidy() {
  write_units
  # clang-tidy 22 skips the system's headers, which makes it three times as fast as 16. It has no
  # omp.h of its own, and installing one would remove Clang 16's OpenMP.
  mkdir build/tidy/system
  ln -s "$(clang++-16 -print-resource-dir)/include/omp.h" build/tidy/system
  # Eigen's vector code is much of what clang-tidy would read, and none of it is kith's.
  local -r flags=("${header_flags[@]}" -Wno-error -Wno-return-type -fno-caret-diagnostics -fopenmp
    -DEIGEN_DONT_VECTORIZE -DKITH_COMPILED -isystem "$(mpi_headers)" -isystem /usr/include/igraph
    -isystem /usr/include/suitesparse -isystem build/tidy/system
    -DKITH_{SOURCE_DIR,BINARY_DIR,SCRATCH_DIR,TOOL,BARE_TOOL,MPI_TOOL,STORE_EXAMPLE}='"path"')
  local unit
  for unit in build/tidy/*.cpp; do
    # The tool and the tests each have a folder called support.
    printf '%s\0' "$unit" -- "-I$([[ $unit == *tool* ]] && echo examples/cli || echo tests)" "${flags[@]}"
  done | xargs -0 -P "$jobs" -n $((3 + ${#flags[@]})) clang-tidy-22 --quiet
}
