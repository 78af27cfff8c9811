# Adds kith::compiled. It is built in the project that links it, with that project's compiler and
# flags, because C++ and Eigen objects cannot pass safely between code that differs in those.

function(kith_compile_folders group include_dir)
  foreach(folder IN LISTS ARGN)
    set(source "${include_dir}/kith/${folder}/detail/${folder}.cpp")
    target_sources(kith_compiled PRIVATE "${source}")
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

# `scope` is GLOBAL in the source tree, and empty in the installed package.
function(kith_add_compiled include_dir scope)
  if(NOT CMAKE_CXX_COMPILER_LOADED OR TARGET kith::compiled)
    return()
  endif()

  if(NOT TARGET kith_compiled)
    add_library(kith_compiled STATIC EXCLUDE_FROM_ALL)
    # From 3.28 on, CMake would scan the sources for modules, and a scanned source joins no unity build.
    set_target_properties(kith_compiled PROPERTIES CXX_SCAN_FOR_MODULES OFF)
    # Folders that share much code are compiled as one, unless CMAKE_UNITY_BUILD says otherwise.
    if(NOT DEFINED CMAKE_UNITY_BUILD)
      set_target_properties(kith_compiled PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    endif()
    kith_compile_folders(seeds "${include_dir}" proximity local)
    kith_compile_folders(files "${include_dir}" core graph io report)
    kith_compile_folders(covers "${include_dir}" generate sets partition overlap)
    kith_compile_folders(studies "${include_dir}" measure learn analysis predict)
    target_link_libraries(kith_compiled PUBLIC kith::kith)
    target_compile_definitions(kith_compiled PUBLIC KITH_COMPILED)
    # It may go into a shared library. Without the flag, GCC would then inline none of its calls.
    set_target_properties(kith_compiled PROPERTIES POSITION_INDEPENDENT_CODE ON)
    target_compile_options(kith_compiled PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
    # In units this large, GCC's usual budget for inlining runs out before it reaches the inner loops.
    target_compile_options(kith_compiled PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=inline-unit-growth=100>)
    if(NOT CMAKE_PROJECT_NAME STREQUAL "kith")
      # Another project's editors and linters have no use for kith's sources.
      set_target_properties(kith_compiled PROPERTIES EXPORT_COMPILE_COMMANDS OFF CXX_CLANG_TIDY "")
    endif()
  endif()

  # Imported, so that a project can export a target that links it.
  add_library(kith::compiled INTERFACE IMPORTED ${scope})
  target_link_libraries(kith::compiled INTERFACE kith_compiled)
endfunction()
