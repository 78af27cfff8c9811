cmake_minimum_required(VERSION 3.21)

file(STRINGS include/kith/core/version.hpp kith_version_line REGEX "version = ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" kith_version "${kith_version_line}")
project(kith VERSION ${kith_version} DESCRIPTION "Local community detection" LANGUAGES CXX)

option(KITH_BUILD_EXAMPLES "Build the kith tool and the example programs" OFF)
option(KITH_BUILD_TESTS "Build the tests, and the examples that they run" OFF)
option(KITH_TEST_MPI "Build kith-mpi with the tests, and test it" ON)
option(KITH_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(KITH_INSTALL "Install the headers and the CMake package" ${PROJECT_IS_TOP_LEVEL})

include(GNUInstallDirs)
# With no version, because Eigen refuses a request for another major one, and 3.4 and 5 both serve.
if(NOT TARGET Eigen3::Eigen)
  find_package(Eigen3 REQUIRED NO_MODULE)
endif()

add_library(kith INTERFACE)
add_library(kith::kith ALIAS kith)
target_compile_features(kith INTERFACE cxx_std_20)
target_link_libraries(kith INTERFACE Eigen3::Eigen)
if(NOT PROJECT_IS_TOP_LEVEL)
  # So that a consumer's warning flags leave kith's headers alone, as they do once installed.
  set(kith_system_headers SYSTEM)
endif()
target_include_directories(kith ${kith_system_headers} INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

if((KITH_BUILD_TESTS AND KITH_TEST_MPI) OR KITH_BUILD_BENCHMARKS)
  set(KITH_USE_MPI ON)
endif()
if(KITH_BUILD_EXAMPLES OR KITH_BUILD_TESTS OR KITH_BUILD_BENCHMARKS)
  set(kith_builds_programs ON)
  include(cmake/development.cmake)
endif()
include(cmake/kith-extras.cmake)
if(kith_builds_programs AND TARGET kith_compiled)
  # -O3 takes half as long again to compile, and the hot loops gain nothing from it.
  kith_optimize_at(2 kith_compiled)
endif()
if(KITH_SANITIZE AND TARGET kith_compiled)
  # Optimising instrumented code is slow, and pays only here, where the tests spend their time.
  target_compile_options(kith_compiled PRIVATE -O1)
endif()

if(KITH_INSTALL)
  include(cmake/install.cmake)
endif()
if(kith_builds_programs)
  add_subdirectory(examples)
  add_subdirectory(benchmarks/default_model)
endif()
if(KITH_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(KITH_BUILD_BENCHMARKS)
  add_subdirectory(benchmarks)
endif()
if(PROJECT_IS_TOP_LEVEL)
  include(cmake/reference.cmake)
endif()
