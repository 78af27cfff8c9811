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
list(FILTER test_sources EXCLUDE REGEX "_models_test")
add_executable(kith_tests ${test_sources})
# Each folder is one translation unit, unless the build sets up its own unity.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set_target_properties(kith_tests PROPERTIES UNITY_BUILD ON)
endif()
set_target_properties(kith_tests PROPERTIES UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS test_sources)
  string(REGEX REPLACE ".*/([^/]+)/[^/]+$" "\\1" folder ${source})
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
endforeach()
target_link_libraries(kith_tests PRIVATE ${kith_library} kith::boost kith::zlib kith::archive kith::xml
  kith::json kith::svm kith::metis kith::redis ${catch_main})
target_include_directories(kith_tests PRIVATE .)
if(KITH_TEST_MPI)
  set(mpi_tool $<TARGET_FILE:kith_mpi_tool>)
  add_executable(mpi_faults distributed/mpi_faults.cpp)
  target_link_libraries(mpi_faults PRIVATE ${kith_library} kith::mpi)
  target_compile_options(mpi_faults PRIVATE -O0)
  add_dependencies(kith_tests kith_mpi_tool mpi_faults)
endif()
target_compile_definitions(kith_tests PRIVATE
  KITH_SOURCE_DIR="${PROJECT_SOURCE_DIR}" KITH_TOOL="$<TARGET_FILE:kith_tool>"
  KITH_BARE_TOOL="$<TARGET_FILE:kith_bare_tool>" KITH_MPI_TOOL="${mpi_tool}"
  KITH_STORE_EXAMPLE="$<TARGET_FILE:example_store>")
target_compile_options(kith_tests PRIVATE -UNDEBUG)
kith_optimize_at(g kith_tests)
target_precompile_headers(kith_tests PRIVATE support/catch.hpp <kith/core.hpp> <kith/graph.hpp>
  <filesystem> <fstream> <random> <unordered_set>)
find_package(nlohmann_json REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(igraph REQUIRED IMPORTED_TARGET igraph)
target_link_libraries(kith_tests PRIVATE nlohmann_json::nlohmann_json PkgConfig::igraph)
add_dependencies(kith_tests kith_tool kith_bare_tool example_store)
catch_discover_tests(kith_tests PROPERTIES SKIP_REGULAR_EXPRESSION "SKIPPED: " TIMEOUT 1800)

# These make every method for a dozen types of graph, and run them on tiny ones. Optimising them
# would take far longer than it saves.
file(GLOB model_sources graph/*_models_test.cpp)
add_library(kith_model_tests OBJECT ${model_sources})
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set_target_properties(kith_model_tests PROPERTIES UNITY_BUILD ON)
endif()
target_include_directories(kith_model_tests PRIVATE .)
target_compile_options(kith_model_tests PRIVATE -O0 -UNDEBUG)
target_link_libraries(kith_model_tests PRIVATE ${kith_library} kith::boost Catch2::Catch2)
kith_link_compiled_first(kith_tests)
target_link_libraries(kith_tests PRIVATE kith_model_tests)

target_compile_definitions(kith_tests PRIVATE KITH_BINARY_DIR="${CMAKE_CURRENT_BINARY_DIR}")

file(GLOB pages ${PROJECT_SOURCE_DIR}/docs/*.md)
add_custom_command(OUTPUT manual_blocks.inc DEPENDS manual/blocks.awk ${pages} VERBATIM
  COMMAND awk -f ${CMAKE_CURRENT_SOURCE_DIR}/manual/blocks.awk ${pages} > manual_blocks.inc)
add_executable(manual_blocks manual/blocks.cpp manual_blocks.inc)
target_include_directories(manual_blocks PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(manual_blocks PRIVATE ${kith_library} kith::svm kith::redis)
# A block may leave its result unused, or declare a name that other blocks take as given.
target_compile_options(manual_blocks PRIVATE -O0 -Wno-unused -Wno-shadow)
if(KITH_TEST_MPI)
  target_link_libraries(manual_blocks PRIVATE kith::mpi)
  target_compile_definitions(manual_blocks PRIVATE KITH_TEST_MPI)
endif()
add_dependencies(kith_tests manual_blocks)

# These two are header-only, so that their instruments reach all of kith's code.
if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  add_executable(kith_races EXCLUDE_FROM_ALL threads/races.cpp)
  target_include_directories(kith_races PRIVATE .)
  target_link_libraries(kith_races PRIVATE kith::svm kith::redis ${catch_main})
  target_compile_options(kith_races PRIVATE -fsanitize=thread)
  target_link_options(kith_races PRIVATE -fsanitize=thread)

  add_executable(kith_fuzz EXCLUDE_FROM_ALL fuzz/readers.cpp)
  target_link_libraries(kith_fuzz PRIVATE kith::zlib kith::archive kith::xml kith::json)
  target_compile_options(kith_fuzz PRIVATE -fsanitize=fuzzer)
  target_link_options(kith_fuzz PRIVATE -fsanitize=fuzzer)
endif()

function(kith_test_example name expected)
  add_test(NAME "example ${name}" COMMAND example_${name} ${ARGN}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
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
kith_test_example(attributes "^s1\ts9\t.*journal Sky")
kith_test_example(own_graph "^cello\nviolin\nbass\nviola\nharp\n$")
kith_test_example(boost_graph "^0\n1\n4\n2\n3\n$")
kith_test_example(changing_graph "\n71 is in a community of 8\n79 is in a community of 8\n$")
kith_test_example(boost_bundled
  "^Zoe is in\nAnn is in\nRaj is in\nMei is in\nOmar is in\nLena is out\nBen is out\nIda is out\nTom is out\nThe picture is in .*team\\.svg\n$"
  ${CMAKE_CURRENT_BINARY_DIR}/team.svg)

add_test(NAME "the README shows the quick start as it is compiled"
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/project/readme.cmake)

add_test(NAME "project tutorial"
  COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/project/tutorial.sh $<TARGET_FILE:kith_tool>)

# Under the sanitizers, even a short training would take minutes.
if(NOT KITH_SANITIZE)
  add_dependencies(kith_tests default_model)
  add_test(NAME "the trainer of the built-in model" COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/local/trainer.sh
    $<TARGET_FILE:default_model> $<TARGET_FILE:kith_tool>)
endif()

# These tests look at the source and not at this build, so one build's run of them is enough.
set(compiler ${CMAKE_CXX_COMPILER})
foreach(target IN ITEMS Eigen3::Eigen kith::svm MPI::MPI_CXX)
  if(TARGET ${target})
    list(APPEND compiler "-I$<JOIN:$<TARGET_PROPERTY:${target},INTERFACE_INCLUDE_DIRECTORIES>,$<SEMICOLON>-I>")
  endif()
endforeach()
foreach(check IN ITEMS layers links no_graph)
  add_test(NAME "project ${check}" COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/project/${check}.sh ${compiler}
    COMMAND_EXPAND_LISTS)
  set_tests_properties("project ${check}" PROPERTIES LABELS package)
endforeach()

function(kith_test_package name script)
  add_test(NAME "package ${name}"
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/package/${script}.sh ${ARGN} ${CMAKE_CXX_COMPILER})
  set_tests_properties("package ${name}" PROPERTIES LABELS package)
endfunction()
foreach(way IN ITEMS find_package add_subdirectory FetchContent include_path)
  kith_test_package("by ${way}" consume ${way})
endforeach()
kith_test_package("with Eigen 5" eigen_5)
if(KITH_INSTALL AND PROJECT_IS_TOP_LEVEL)
  kith_test_package("as an archive and for Debian" packed ${PROJECT_BINARY_DIR})
endif()
