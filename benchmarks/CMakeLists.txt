find_package(benchmark REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(igraph REQUIRED IMPORTED_TARGET igraph)
find_library(GRAPHBLAS_LIBRARY graphblas REQUIRED)
find_path(GRAPHBLAS_INCLUDE_DIR GraphBLAS.h PATH_SUFFIXES suitesparse REQUIRED)

add_executable(kith_benchmarks EXCLUDE_FROM_ALL main.cpp inputs.cpp
  one_source.cpp many_sources.cpp grid.cpp loading.cpp queries.cpp walks.cpp walkscan.cpp
  growth.cpp growth_accuracy.cpp carryover.cpp default_method.cpp covers.cpp structure.cpp
  snapshots.cpp links.cpp distributed.cpp checks.cpp machine.cpp)
add_dependencies(kith_benchmarks kith_mpi_tool)
target_include_directories(kith_benchmarks SYSTEM PRIVATE ${GRAPHBLAS_INCLUDE_DIR})
target_include_directories(kith_benchmarks PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_compile_definitions(kith_benchmarks PRIVATE KITH_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  KITH_SCRATCH_DIR="${CMAKE_CURRENT_BINARY_DIR}" KITH_MPI_TOOL="$<TARGET_FILE:kith_mpi_tool>")
target_link_libraries(kith_benchmarks PRIVATE ${kith_library}
  kith::svm kith::metis kith::redis benchmark::benchmark PkgConfig::igraph ${GRAPHBLAS_LIBRARY})

add_executable(attributed EXCLUDE_FROM_ALL attributed.cpp)
target_link_libraries(attributed PRIVATE ${kith_library})
add_dependencies(kith_benchmarks attributed)
