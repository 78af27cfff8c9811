# A project that links kith::compiled in each way that matters. compiled.sh builds it.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

find_package(kith REQUIRED COMPONENTS compiled)
get_target_property(is_scanned kith_compiled CXX_SCAN_FOR_MODULES)
if(NOT is_scanned STREQUAL "OFF")
  message(FATAL_ERROR "A scan for modules would break up the unity build of kith::compiled")
endif()

add_library(program OBJECT quick_start.cpp)
target_link_libraries(program PUBLIC kith::compiled)
add_executable(consumer)
target_link_libraries(consumer PRIVATE program)

add_library(shared SHARED plugin.cpp)
target_link_libraries(shared PUBLIC kith::compiled)
install(TARGETS shared EXPORT consumer)
install(EXPORT consumer DESTINATION share)

add_executable(wider_vectors EXCLUDE_FROM_ALL quick_start.cpp)
target_link_libraries(wider_vectors PRIVATE kith::compiled)
target_compile_options(wider_vectors PRIVATE -mavx)
