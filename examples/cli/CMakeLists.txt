find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

add_library(kith_commands OBJECT
  main.cpp flags.cpp common.cpp files.cpp output.cpp plot.cpp progress_bar.cpp
  method.cpp queries.cpp proximity_methods.cpp walk_methods.cpp
  growth_methods.cpp ego_methods.cpp learned_methods.cpp cover_methods.cpp
  info.cpp rank.cpp find.cpp ego.cpp evaluate.cpp train.cpp generate.cpp
  cover.cpp compare.cpp features.cpp roundness.cpp csaf.cpp convert.cpp draw.cpp
  prediction_flags.cpp links.cpp churn.cpp recommend.cpp forecast.cpp)
target_link_libraries(kith_commands PUBLIC kith::kith CLI11::CLI11 nlohmann_json::nlohmann_json)
target_precompile_headers(kith_commands PRIVATE <Eigen/Core> <nlohmann/json.hpp> <filesystem>
  <fstream> <random> <ranges>)

add_executable(kith_tool extras.cpp)
set_target_properties(kith_tool PROPERTIES
  OUTPUT_NAME kith RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(kith_tool PRIVATE kith_commands)
foreach(extra IN ITEMS zlib xml svm metis)
  if(TARGET kith::${extra})
    string(TOUPPER ${extra} name)
    target_link_libraries(kith_tool PRIVATE kith::${extra})
    target_compile_definitions(kith_tool PRIVATE KITH_WITH_${name})
  else()
    message(STATUS "The kith tool is built without kith::${extra}, whose library was not found")
  endif()
endforeach()

if(KITH_BUILD_TESTS)
  add_executable(kith_bare_tool extras.cpp)
  target_link_libraries(kith_bare_tool PRIVATE kith_commands)
endif()
if(KITH_INSTALL)
  install(TARGETS kith_tool)
endif()
