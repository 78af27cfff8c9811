add_subdirectory(cli)
add_subdirectory(default_model)

function(kith_add_example name)
  add_executable(example_${name} ${name}.cpp)
  set_target_properties(example_${name} PROPERTIES OUTPUT_NAME ${name})
  target_link_libraries(example_${name} PRIVATE ${ARGN})
endfunction()

foreach(name IN ITEMS quick_start demonstration own_graph random_walks circles learning
    custom_stage structure links churn recommend forecast)
  kith_add_example(${name} kith::kith)
endforeach()
if(TARGET kith::boost)
  kith_add_example(boost_graph kith::boost)
endif()
if(TARGET kith::redis)
  kith_add_example(store kith::redis)
endif()
