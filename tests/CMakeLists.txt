add_executable(lp_run lp_run.c)
sudolp_configure(lp_run)
target_link_libraries(lp_run PRIVATE sudolp)

if(NOT SUDOLP_TESTS)
    return()
endif()

find_path(CMOCKA_INCLUDE_DIR cmocka.h)
find_library(CMOCKA_LIBRARY cmocka)
if(NOT CMOCKA_INCLUDE_DIR OR NOT CMOCKA_LIBRARY)
    message(FATAL_ERROR "The tests need cmocka, which was not found. tests/run installs it.")
endif()

# Unit tests may include the library's own headers as well as the public ones.
file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
sudolp_configure(test_support)
target_include_directories(test_support PUBLIC . ${PROJECT_SOURCE_DIR}/src)
target_include_directories(test_support SYSTEM PUBLIC ${CMOCKA_INCLUDE_DIR})
target_link_libraries(test_support PUBLIC sudolp ${CMOCKA_LIBRARY})

file(GLOB unit_tests CONFIGURE_DEPENDS test_*.c)
foreach(source ${unit_tests})
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    sudolp_configure(${name})
    target_link_libraries(${name} PRIVATE test_support)
    add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endforeach()

file(GLOB scripts CONFIGURE_DEPENDS cli/*.sh)
list(FILTER scripts EXCLUDE REGEX "/lib\\.sh$")
foreach(script ${scripts})
    get_filename_component(name ${script} NAME_WE)
    add_test(NAME cli_${name} COMMAND sh ${script} $<TARGET_FILE:sudolp_cli>
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
    if(SUDOLP_ISO_C)
        set_tests_properties(cli_${name} PROPERTIES ENVIRONMENT SUDOLP_ISO_C=1)
    endif()
endforeach()

# The files are named one by one, since the ISO C build cannot list a directory.
file(GLOB puzzles CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/puzzles/*.txt)
add_test(NAME puzzles COMMAND sudolp_cli check ${puzzles})
add_test(NAME puzzles_no_presolve COMMAND sudolp_cli check --no-presolve ${puzzles})
