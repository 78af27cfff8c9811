find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_path(KITH_utf8proc_INCLUDE_DIR utf8proc.h REQUIRED)
find_library(KITH_utf8proc_LIBRARY utf8proc REQUIRED)

# These files compile the methods for stored graphs, so they are optimised more than the rest.
add_library(kith_methods OBJECT queries/method.cpp queries/query.cpp)
target_include_directories(kith_methods PUBLIC .)
target_link_libraries(kith_methods PUBLIC ${kith_library} nlohmann_json::nlohmann_json)
kith_optimize_at(2 kith_methods)

add_library(kith_commands OBJECT
  support/flags.cpp support/failure.cpp support/common.cpp support/files.cpp support/output.cpp support/plot.cpp support/progress_bar.cpp
  queries/method_flags.cpp queries/method_rules.cpp queries/answer_json.cpp queries/queries.cpp queries/checkpoint.cpp commands/cover_methods.cpp
  commands/info.cpp commands/rank.cpp commands/find.cpp commands/ego.cpp commands/evaluate.cpp commands/survey.cpp commands/train.cpp commands/generate.cpp
  commands/cover.cpp commands/compare.cpp commands/features.cpp commands/roundness.cpp commands/csaf.cpp commands/convert.cpp commands/draw.cpp
  commands/prediction_flags.cpp commands/links.cpp commands/churn.cpp commands/recommend.cpp commands/forecast.cpp
  queries/steering_flags.cpp queries/dialogue.cpp commands/steering_trials.cpp)
target_link_libraries(kith_commands PUBLIC kith_methods CLI11::CLI11)
kith_optimize_at(1 kith_commands)
target_include_directories(kith_commands SYSTEM PUBLIC ${KITH_utf8proc_INCLUDE_DIR})
target_link_libraries(kith_commands PUBLIC ${KITH_utf8proc_LIBRARY})

# The files that know which optional libraries there are.
add_library(kith_extras OBJECT support/extras.cpp commands/store.cpp)
target_link_libraries(kith_extras PUBLIC kith_commands)
kith_optimize_at(1 kith_extras)
foreach(extra IN ITEMS zlib archive xml json svm metis redis)
  if(TARGET kith::${extra})
    string(TOUPPER ${extra} name)
    target_link_libraries(kith_extras PUBLIC kith::${extra})
    target_compile_definitions(kith_extras PRIVATE KITH_WITH_${name})
  else()
    message(STATUS "The kith tool is built without kith::${extra}, whose library was not found")
  endif()
endforeach()

# Most of a file's time goes on the headers, so several files are compiled as one.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set_target_properties(kith_methods kith_commands kith_extras
    PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 11)
endif()

function(kith_add_tool target name)
  add_executable(${target} ${ARGN})
  set_target_properties(${target} PROPERTIES
    OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  kith_link_compiled_first(${target})
  target_link_libraries(${target} PRIVATE kith_methods kith_commands kith_extras)
endfunction()

kith_add_tool(kith_tool kith main.cpp)
if(KITH_INSTALL)
  install(TARGETS kith_tool)
endif()
if(TARGET kith::mpi)
  kith_add_tool(kith_mpi_tool kith-mpi mpi/mpi_main.cpp mpi/mpi_whole_graph.cpp)
  target_link_libraries(kith_mpi_tool PRIVATE kith::mpi)
  kith_optimize_at(2 kith_mpi_tool)
  if(KITH_INSTALL)
    install(TARGETS kith_mpi_tool COMPONENT mpi)
  endif()
endif()

if(KITH_BUILD_TESTS)
  add_executable(kith_bare_tool main.cpp support/extras.cpp commands/store.cpp)
  target_link_libraries(kith_bare_tool PRIVATE kith_methods kith_commands)
  kith_optimize_at(g kith_bare_tool)
endif()
