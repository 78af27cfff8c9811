# Adds what is optional, from what the machine that uses kith has. The source tree and the installed
# package both include this, so neither depends on the machine that installed it.

option(KITH_USE_OPENMP "Run kith's parallel loops with OpenMP where it is found" ON)
option(KITH_USE_MPI "Add kith::mpi, and kith-mpi to the tool, where MPI is found" OFF)

include("${CMAKE_CURRENT_LIST_DIR}/kith-compiled.cmake")

# kith::NAME, for a library that is one header and one file to link.
function(kith_add_extra name header library)
  find_path(KITH_${name}_INCLUDE_DIR ${header} PATH_SUFFIXES lib${library})
  find_library(KITH_${name}_LIBRARY ${library})
  if(KITH_${name}_INCLUDE_DIR AND KITH_${name}_LIBRARY AND NOT TARGET kith::${name})
    add_library(kith::${name} INTERFACE IMPORTED ${scope})
    target_include_directories(kith::${name} INTERFACE ${KITH_${name}_INCLUDE_DIR})
    target_link_libraries(kith::${name} INTERFACE kith::kith ${KITH_${name}_LIBRARY})
  endif()
endfunction()

function(kith_add_extras)
  get_target_property(library kith::kith ALIASED_TARGET)
  if(library)
    # From the source tree, targets must be visible to the project that added kith.
    set(scope GLOBAL)
    set(include_dir "${PROJECT_SOURCE_DIR}/include")
  else()
    set(library kith::kith)
    set(scope "")
    get_target_property(include_dir kith::kith INTERFACE_INCLUDE_DIRECTORIES)
  endif()

  if(KITH_USE_OPENMP)
    find_package(OpenMP QUIET COMPONENTS CXX)
    if(TARGET OpenMP::OpenMP_CXX)
      target_link_libraries(${library} INTERFACE $<BUILD_INTERFACE:OpenMP::OpenMP_CXX>)
    endif()
  endif()

  kith_add_compiled("${include_dir}" "${scope}")

  find_package(Boost QUIET CONFIG)
  if(Boost_FOUND AND NOT TARGET kith::boost)
    add_library(kith::boost INTERFACE IMPORTED ${scope})
    target_link_libraries(kith::boost INTERFACE kith::kith Boost::headers)
  endif()
  kith_add_extra(zlib zlib.h z)
  kith_add_extra(xml pugixml.hpp pugixml)
  kith_add_extra(svm svm.h svm)
  kith_add_extra(metis metis.h metis)
  kith_add_extra(redis hiredis/hiredis.h hiredis)
  # Looking for MPI compiles programs, so it is done only on request.
  if(KITH_USE_MPI OR "mpi" IN_LIST kith_FIND_COMPONENTS)
    set(MPI_CXX_SKIP_MPICXX ON)
    find_package(MPI QUIET COMPONENTS CXX)
    find_package(Boost QUIET CONFIG COMPONENTS graph_parallel mpi serialization)
    find_package(Threads QUIET)
    if(TARGET MPI::MPI_CXX AND TARGET Boost::graph_parallel AND NOT TARGET kith::mpi)
      add_library(kith::mpi INTERFACE IMPORTED ${scope})
      target_link_libraries(kith::mpi INTERFACE kith::kith MPI::MPI_CXX Threads::Threads
        Boost::graph_parallel Boost::mpi Boost::serialization)
    endif()
  endif()
endfunction()

kith_add_extras()
