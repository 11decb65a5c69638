# The `package` target makes a .deb, and `package_source` a source archive.
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_VENDOR "The sudolp authors")
set(CPACK_PACKAGE_CONTACT ${CPACK_PACKAGE_VENDOR} CACHE STRING "The packager, as Name <address>")
set(CPACK_PACKAGE_DESCRIPTION "sudolp states a puzzle as a linear program and solves it with its own
simplex. This package holds the program, the C library and its headers.")
set(CPACK_STRIP_FILES ON)

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    set(CPACK_GENERATOR DEB)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION math)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
    set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
    set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_LIST_DIR}/debian/triggers)
    set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
    set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/debian/policy.cmake)

    # A changelog's last line must have the brackets of an address, even with none in them.
    string(REGEX REPLACE "^[^<]+$" "\\0 <>" changelog_author "${CPACK_PACKAGE_CONTACT}")
    set(CPACK_SUDOLP_CHANGELOG ${PROJECT_BINARY_DIR}/changelog)
    configure_file(${CMAKE_CURRENT_LIST_DIR}/debian/changelog.in ${CPACK_SUDOLP_CHANGELOG} @ONLY)
else()
    set(CPACK_GENERATOR ZIP)
endif()

set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_PACKAGE_FILE_NAME sudolp-${PROJECT_VERSION})
set(CPACK_SOURCE_IGNORE_FILES "/\\.git(/|$)" "/__pycache__(/|$)" "/\\.mypy_cache(/|$)")
# A build directory is known by its name or by its cache. The patterns are tried on whole paths.
file(GLOB caches ${PROJECT_SOURCE_DIR}/*/CMakeCache.txt)
string(REPLACE "/CMakeCache.txt" "/" left_out "${caches}")
foreach(path IN LISTS left_out ITEMS ${PROJECT_BINARY_DIR}/ ${PROJECT_SOURCE_DIR}/build)
    string(REGEX REPLACE "[][+.*()^$?|]" "\\\\\\0" pattern "${path}")
    list(APPEND CPACK_SOURCE_IGNORE_FILES "^${pattern}")
endforeach()

include(CPack)
