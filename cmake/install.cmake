include(CMakePackageConfigHelpers)
set(kith_package_dir ${CMAKE_INSTALL_DATADIR}/cmake/kith)

# A later release serves every program written against an earlier one.
write_basic_package_version_file(${PROJECT_BINARY_DIR}/kith-config-version.cmake
  COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)

install(DIRECTORY include/kith TYPE INCLUDE)
install(TARGETS kith EXPORT kith-targets)
install(EXPORT kith-targets NAMESPACE kith:: DESTINATION ${kith_package_dir})
install(FILES cmake/kith-config.cmake cmake/kith-extras.cmake cmake/kith-compiled.cmake
  ${PROJECT_BINARY_DIR}/kith-config-version.cmake DESTINATION ${kith_package_dir})
install(FILES LICENSE TYPE DOC)

# The file finds the headers from its own place, so that the package can be moved.
set(kith_pkgconfig_dir ${CMAKE_INSTALL_DATADIR}/pkgconfig)
file(RELATIVE_PATH kith_headers_from_pkgconfig
  ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/kith.pc.in kith.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/kith.pc DESTINATION ${kith_pkgconfig_dir})

if(PROJECT_IS_TOP_LEVEL)
  include(cmake/packages.cmake)
endif()
