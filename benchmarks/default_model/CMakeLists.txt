add_executable(default_model EXCLUDE_FROM_ALL main.cpp real_sets.cpp local_trainer.cpp
  chooser_trainer.cpp generated_graphs.cpp plain_graphs.cpp scorecard.cpp trust_scores.cpp)
target_link_libraries(default_model PRIVATE ${kith_library})
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set_target_properties(default_model PROPERTIES UNITY_BUILD ON)
endif()
