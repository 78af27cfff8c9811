find_package(Catch2 REQUIRED)
include(Catch)

# Catch2 2 is a header, whose main() is compiled here; 3 is a library.
if(TARGET Catch2::Catch2WithMain AND Catch2_VERSION VERSION_GREATER_EQUAL 3)
  set(catch_main Catch2::Catch2WithMain)
else()
  add_library(catch_main OBJECT support/catch_main.cpp)
  target_link_libraries(catch_main PUBLIC Catch2::Catch2)
  target_compile_options(catch_main PRIVATE -O0)
  set(catch_main catch_main)
endif()

file(GLOB test_sources */*_test.cpp)
add_executable(kith_tests ${test_sources})
# Each folder is one translation unit, unless CMAKE_UNITY_BUILD is OFF.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set_target_properties(kith_tests PROPERTIES UNITY_BUILD ON)
endif()
set_target_properties(kith_tests PROPERTIES UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS test_sources)
  string(REGEX REPLACE ".*/([^/]+)/[^/]+$" "\\1" folder ${source})
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
endforeach()
target_link_libraries(kith_tests PRIVATE kith::boost kith::zlib kith::xml kith::svm kith::metis
  kith::redis ${catch_main})
target_include_directories(kith_tests PRIVATE .)
target_compile_definitions(kith_tests PRIVATE
  KITH_SOURCE_DIR="${PROJECT_SOURCE_DIR}" KITH_TOOL="$<TARGET_FILE:kith_tool>"
  KITH_BARE_TOOL="$<TARGET_FILE:kith_bare_tool>" KITH_MPI_TOOL="$<TARGET_FILE:kith_mpi_tool>"
  KITH_STORE_EXAMPLE="$<TARGET_FILE:example_store>")
target_compile_options(kith_tests PRIVATE -O1 -UNDEBUG)
target_precompile_headers(kith_tests PRIVATE support/catch.hpp <Eigen/SparseCore> <filesystem>
  <fstream> <random> <ranges> <unordered_map> <unordered_set>)
find_package(nlohmann_json REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(igraph REQUIRED IMPORTED_TARGET igraph)
target_link_libraries(kith_tests PRIVATE nlohmann_json::nlohmann_json PkgConfig::igraph)
add_dependencies(kith_tests kith_tool kith_bare_tool kith_mpi_tool example_store)
catch_discover_tests(kith_tests PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED: " TIMEOUT 1800)

target_compile_definitions(kith_tests PRIVATE KITH_BINARY_DIR="${CMAKE_CURRENT_BINARY_DIR}")
file(GLOB releases RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/compatibility compatibility/[0-9]*)
foreach(release IN LISTS releases)
  add_executable(compatibility-${release} compatibility/${release}/library.cpp)
  target_link_libraries(compatibility-${release} PRIVATE kith::redis)
  target_compile_options(compatibility-${release} PRIVATE -O0)
  add_dependencies(kith_tests compatibility-${release})
  foreach(program IN ITEMS names names_mpi saved)
    add_executable(compatibility-${release}-${program} compatibility/${release}/${program}.cpp)
    target_compile_options(compatibility-${release}-${program} PRIVATE -O0)
    add_dependencies(kith_tests compatibility-${release}-${program})
  endforeach()
  target_link_libraries(compatibility-${release}-names PRIVATE kith::boost kith::zlib kith::xml
    kith::svm kith::metis kith::redis)
  target_link_libraries(compatibility-${release}-names_mpi PRIVATE kith::mpi)
  target_link_libraries(compatibility-${release}-saved PRIVATE kith::redis)
endforeach()

if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  add_executable(kith_races EXCLUDE_FROM_ALL threads/races.cpp)
  target_include_directories(kith_races PRIVATE .)
  target_link_libraries(kith_races PRIVATE kith::svm kith::redis ${catch_main})
  target_compile_options(kith_races PRIVATE -fsanitize=thread)
  target_link_options(kith_races PRIVATE -fsanitize=thread)

  add_executable(kith_fuzz EXCLUDE_FROM_ALL fuzz/readers.cpp)
  target_link_libraries(kith_fuzz PRIVATE kith::zlib kith::xml)
  target_compile_options(kith_fuzz PRIVATE -fsanitize=fuzzer)
  target_link_options(kith_fuzz PRIVATE -fsanitize=fuzzer)
endif()

function(kith_test_example name expected)
  add_test(NAME "example ${name}" COMMAND example_${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties("example ${name}" PROPERTIES PASS_REGULAR_EXPRESSION "${expected}")
endfunction()
kith_test_example(quick_start "^1\n2\n4\n[0-9]+\n")
kith_test_example(demonstration "karate.*F1 0\\.[5-9].*LFR.*F1 0\\.[89]")
kith_test_example(random_walks "ten or fewer:\t6\t7\t17\t5\t11\n.*members: 0\\.[6-9]")
kith_test_example(circles "ioloco:\t1\t5\t6\t7\t11\t17\n.*densest:\t1\t2\t3\t4\n")
kith_test_example(learning "confidence [01]\\.[0-9].*circles: 0\\.[0-4][0-9] built in, 0\\.[5-9][0-9] trained")
kith_test_example(custom_stage "louvain: .*mod-mod: .*custom: [0-9]+ communities, recall 0\\.[7-9]")
kith_test_example(structure "^(infomap|louvain|mcl|label-propagation)\t.*by chance 0\\.[01]")
kith_test_example(links "^([0-9]+\t[0-9]+\t[0-9.]+\n)+AUROC 0\\.[6-9]")
kith_test_example(churn "^[g-l][1-6]\t.*\nall: AUC (0\\.[7-9]|1)")
kith_test_example(recommend "^Dune\t[0-9.]+\nEmma\t[0-9.]+\n$")
kith_test_example(forecast "^a1 (a[2-6] )+.*NMI 0\\.[3-9]")
kith_test_example(own_graph "^cello\nviolin\nbass\nviola\nharp\n$")
kith_test_example(boost_graph "^0\n1\n4\n2\n3\n$")

add_test(NAME "the README shows the quick start as it is compiled"
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/project/readme.cmake)

add_test(NAME "project tutorial"
  COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/project/tutorial.sh $<TARGET_FILE:kith_tool>)

# These tests look at the source and not at this build, so one build's run of them is enough.
set(compiler ${CMAKE_CXX_COMPILER})
foreach(target IN ITEMS Eigen3::Eigen kith::svm MPI::MPI_CXX)
  list(APPEND compiler "-I$<JOIN:$<TARGET_PROPERTY:${target},INTERFACE_INCLUDE_DIRECTORIES>,$<SEMICOLON>-I>")
endforeach()
foreach(check IN ITEMS layers manual no_graph)
  add_test(NAME "project ${check}" COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/project/${check}.sh ${compiler}
    COMMAND_EXPAND_LISTS)
  set_tests_properties("project ${check}" PROPERTIES LABELS package)
endforeach()

foreach(way IN ITEMS find_package add_subdirectory FetchContent include_path)
  add_test(NAME "package by ${way}"
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/package/consume.sh ${way} ${CMAKE_CXX_COMPILER})
  set_tests_properties("package by ${way}" PROPERTIES LABELS package)
endforeach()
