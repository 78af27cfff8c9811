add_executable(default_model EXCLUDE_FROM_ALL
  main.cpp curriculum.cpp generated_graphs.cpp scorecard.cpp)
target_link_libraries(default_model PRIVATE ${kith_library})
