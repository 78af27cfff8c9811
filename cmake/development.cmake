# Flags for kith's own programs. None of this reaches a consumer.

option(KITH_WARNINGS_AS_ERRORS "Stop at a compiler warning" OFF)
option(KITH_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(KITH_HEADER_ONLY "Build kith's own programs without kith::compiled" OFF)

if(KITH_HEADER_ONLY)
  set(kith_library kith::kith)
else()
  set(kith_library kith::compiled)
endif()

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion)
  if(KITH_WARNINGS_AS_ERRORS)
    add_compile_options(-Werror)
  endif()
  if(KITH_SANITIZE)
    add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
  endif()
endif()

# GCC would spend a tenth of its time on collecting its garbage. This lets it use about 2 GB instead.
cmake_host_system_information(RESULT megabytes QUERY TOTAL_PHYSICAL_MEMORY)
cmake_host_system_information(RESULT cores QUERY NUMBER_OF_LOGICAL_CORES)
math(EXPR megabytes_per_core "${megabytes} / ${cores}")
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND megabytes_per_core GREATER 3500)
  add_compile_options(--param=ggc-min-heapsize=2000000)
endif()

# Lowers a release build's -O3 to LEVEL, for a target that leaves its heavy work to kith::compiled.
function(kith_optimize_at level target)
  if(NOT KITH_HEADER_ONLY AND CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O${level}>)
  endif()
endfunction()

# The linker keeps the first copy of an inline function, and the library's is the fastest. This puts
# it before the object libraries that the target links.
function(kith_link_compiled_first target)
  if(NOT KITH_HEADER_ONLY)
    target_sources(${target} PRIVATE $<TARGET_OBJECTS:kith_compiled>)
  endif()
endfunction()
