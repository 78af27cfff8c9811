# The target kith_reference writes the API reference to reference/html in the build folder. It fails
# if a public name has no comment. Doxygen reads C++20 concepts from version 1.9.2 on.
find_package(Doxygen 1.9.2 QUIET)
if(DOXYGEN_FOUND)
  add_custom_target(kith_reference
    COMMAND ${CMAKE_COMMAND} -E env DOXYGEN=$<TARGET_FILE:Doxygen::doxygen>
      bash ${PROJECT_SOURCE_DIR}/docs/reference.sh ${PROJECT_BINARY_DIR}/reference
    COMMENT "Building the API reference"
    VERBATIM)
endif()
