add_executable(lp_run lp_run.c)
sudolp_configure(lp_run)
target_link_libraries(lp_run PRIVATE sudolp)

option(SUDOLP_FUZZ "Add the libFuzzer targets, which need clang" OFF)
if(SUDOLP_FUZZ)
    # The saved game's parser is part of the program, whose main must give way to libFuzzer's.
    find_package(Threads REQUIRED)
    add_library(fuzz_support STATIC fuzz/fuzz.c ${program_sources})
    sudolp_configure(fuzz_support)
    target_compile_definitions(fuzz_support PRIVATE main=program_main)
    target_include_directories(fuzz_support PUBLIC ${PROJECT_SOURCE_DIR}/src)
    target_link_libraries(fuzz_support PUBLIC sudolp Threads::Threads -fsanitize=fuzzer)
    add_custom_target(fuzzers)
    foreach(name text json csv markup literal game proof)
        add_executable(fuzz_${name} fuzz/${name}.c)
        sudolp_configure(fuzz_${name})
        target_link_libraries(fuzz_${name} PRIVATE fuzz_support)
        add_dependencies(fuzzers fuzz_${name})
    endforeach()
endif()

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

file(GLOB unit_tests CONFIGURE_DEPENDS */test_*.c)
if(SUDOLP_ISO_C)
    message(STATUS "test_threads is left out: the ISO C build has no threads")
    list(FILTER unit_tests EXCLUDE REGEX "/test_threads\\.c$")
endif()
foreach(source ${unit_tests})
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    sudolp_configure(${name})
    target_link_libraries(${name} PRIVATE test_support)
    add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endforeach()

if(NOT SUDOLP_ISO_C)
    target_sources(test_threads PRIVATE ${PROJECT_SOURCE_DIR}/src/cli/platform/signals.c
        ${PROJECT_SOURCE_DIR}/src/cli/platform/threads.c)
    target_link_libraries(test_threads PRIVATE Threads::Threads)
endif()

# For test_allocation, the sources that allocate are compiled again with the test's allocator. Their
# objects come before the library, whose own copies are then never linked.
add_library(counted OBJECT)
foreach(source ${library_sources})
    file(STRINGS ${source} calls REGEX "(alloc|[^_]free)\\(")
    if(calls)
        target_sources(counted PRIVATE ${source})
    endif()
endforeach()
sudolp_configure(counted)
target_include_directories(counted PRIVATE ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/src)
target_compile_definitions(counted PRIVATE
    malloc=counted_malloc calloc=counted_calloc realloc=counted_realloc free=counted_free)
set_source_files_properties(${PROJECT_SOURCE_DIR}/src/base/memory.c PROPERTIES
    COMPILE_DEFINITIONS "slp_take=plain_take;slp_take_zeroed=plain_take_zeroed")
target_link_libraries(test_allocation PRIVATE counted)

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
file(GLOB generated CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/puzzles/generated/*.txt)
add_test(NAME puzzles COMMAND sudolp_cli check ${puzzles} ${generated})
add_test(NAME puzzles_no_presolve COMMAND sudolp_cli check --no-presolve ${puzzles})

# The program in the library's manual must compile, and print what the manual says.
set(manual ${PROJECT_SOURCE_DIR}/docs/library.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${manual})
file(READ ${manual} text)
string(REGEX MATCH "```c\n([^`]*)```\n\nIt prints `([^`]*)`" example "${text}")
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/example.c "${CMAKE_MATCH_1}")
add_executable(example ${CMAKE_CURRENT_BINARY_DIR}/example.c)
sudolp_configure(example)
target_link_libraries(example PRIVATE sudolp)
add_test(NAME example COMMAND example)
set_tests_properties(example PROPERTIES PASS_REGULAR_EXPRESSION "^${CMAKE_MATCH_2}\n$")
