find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_path(KITH_utf8proc_INCLUDE_DIR utf8proc.h REQUIRED)
find_library(KITH_utf8proc_LIBRARY utf8proc REQUIRED)

# This file compiles the methods for stored graphs, so it is optimised more than the rest.
add_library(kith_methods OBJECT queries/query.cpp)
target_include_directories(kith_methods PUBLIC .)
target_link_libraries(kith_methods PUBLIC ${kith_library})
kith_optimize_at(2 kith_methods)

file(GLOB command_sources CONFIGURE_DEPENDS support/*.cpp queries/*.cpp commands/*.cpp)
list(FILTER command_sources EXCLUDE REGEX "/query\\.cpp$")

# Most of a file's time would go on CLI11, JSON and the other headers, so all are compiled as one.
function(kith_add_commands target level)
  add_library(${target} OBJECT ${command_sources})
  target_link_libraries(${target} PUBLIC kith_methods CLI11::CLI11 nlohmann_json::nlohmann_json
    ${KITH_utf8proc_LIBRARY})
  target_include_directories(${target} SYSTEM PRIVATE ${KITH_utf8proc_INCLUDE_DIR})
  kith_optimize_at(${level} ${target})
  if(NOT DEFINED CMAKE_UNITY_BUILD)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  endif()
endfunction()

function(kith_add_tool target name commands)
  add_executable(${target} ${ARGN})
  set_target_properties(${target} PROPERTIES
    OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  kith_link_compiled_first(${target})
  target_link_libraries(${target} PRIVATE kith_methods ${commands})
endfunction()

kith_add_commands(kith_commands 1)
foreach(extra IN ITEMS zlib archive xml json svm metis redis)
  if(TARGET kith::${extra})
    string(TOUPPER ${extra} name)
    target_link_libraries(kith_commands PUBLIC kith::${extra})
    target_compile_definitions(kith_commands PRIVATE KITH_WITH_${name})
  endif()
endforeach()

kith_add_tool(kith_tool kith kith_commands main.cpp)
if(KITH_INSTALL)
  install(TARGETS kith_tool)
endif()
if(TARGET kith::mpi)
  kith_add_tool(kith_mpi_tool kith-mpi kith_commands mpi/mpi_main.cpp mpi/mpi_whole_graph.cpp)
  target_link_libraries(kith_mpi_tool PRIVATE kith::mpi)
  kith_optimize_at(2 kith_mpi_tool)
  if(KITH_INSTALL)
    install(TARGETS kith_mpi_tool COMPONENT mpi)
  endif()
endif()

# The tool as it is built where no optional library is found.
if(KITH_BUILD_TESTS)
  kith_add_commands(kith_bare_commands 0)
  kith_add_tool(kith_bare_tool kith-bare kith_bare_commands main.cpp)
endif()
