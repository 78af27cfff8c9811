# CPack's archive and Debian package: the headers, the CMake and pkg-config files, and the tool.

set(CPACK_GENERATOR TGZ)
find_program(KITH_DPKG_SHLIBDEPS dpkg-shlibdeps)
if(KITH_DPKG_SHLIBDEPS)
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_IGNORE_FILES "/[.]git/" "/[.]cache/" "^${PROJECT_BINARY_DIR}/")

set(CPACK_PACKAGE_VENDOR "The kith authors")
set(CPACK_PACKAGE_CONTACT "${CPACK_PACKAGE_VENDOR}" CACHE STRING "Who maintains the packages")
set(CPACK_PACKAGE_FILE_NAME kith-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_PACKAGE_DESCRIPTION "Given a large graph and a few vertices, kith finds the rest of their community.
It is a header-only C++20 library, with a command-line tool.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
# The component that kith-mpi is in stays out: it must be built for the cluster's own MPI.
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};kith;Unspecified;/")

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libeigen3-dev (>= 3.4)")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)

include(CPack)
