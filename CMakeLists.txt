cmake_minimum_required(VERSION 3.13)
project(sudolp VERSION 1.0.0 LANGUAGES C)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" SUDOLP_TOP_LEVEL)
get_property(multi_config GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
if(SUDOLP_TOP_LEVEL AND NOT multi_config AND NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Debug, Release, RelWithDebInfo or MinSizeRel" FORCE)
endif()

option(SUDOLP_ISO_C "Use ISO C99 alone: no operating system calls, no choice of kernels" OFF)
option(SUDOLP_TESTS "Build the tests, which need cmocka" OFF)
# Off inside another project, whose own programs might not be linked with it.
option(SUDOLP_LTO "Optimise Release builds at link time where supported" ${SUDOLP_TOP_LEVEL})

set(lto_supported OFF)
if(SUDOLP_LTO AND (multi_config OR CMAKE_BUILD_TYPE STREQUAL "Release"))
    include(CheckIPOSupported)
    check_ipo_supported(RESULT lto_supported LANGUAGES C)
endif()

# The settings that every target of this project shares. None reaches a parent project.
function(sudolp_configure target)
    set_target_properties(${target} PROPERTIES
        C_STANDARD 99 C_STANDARD_REQUIRED ON C_EXTENSIONS OFF
        INTERPROCEDURAL_OPTIMIZATION_RELEASE ${lto_supported})
    if(SUDOLP_ISO_C)
        target_compile_definitions(${target} PRIVATE SUDOLP_ISO_C)
    endif()
    if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
        # Unfused arithmetic gives the same bits on every instruction set. Without traps the
        # compiler may vectorise loops that compare.
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -ffp-contract=off -fno-trapping-math $<$<CONFIG:Release>:-O3>)
    endif()
endfunction()

file(GLOB library_sources CONFIGURE_DEPENDS src/*/*.c)
file(GLOB program_sources CONFIGURE_DEPENDS src/cli/*.c)
list(FILTER library_sources EXCLUDE REGEX "/src/cli/[^/]*$")

add_library(sudolp STATIC ${library_sources})
add_library(sudolp::sudolp ALIAS sudolp)
sudolp_configure(sudolp)
target_include_directories(sudolp PUBLIC include PRIVATE src)
if(UNIX)
    target_link_libraries(sudolp PUBLIC m)
endif()
if(lto_supported AND CMAKE_C_COMPILER_ID STREQUAL "GNU" AND NOT APPLE)
    # Keeps machine code in the archive, so that it also links without link-time optimisation.
    target_compile_options(sudolp PRIVATE -ffat-lto-objects)
endif()

add_executable(sudolp_cli ${program_sources})
sudolp_configure(sudolp_cli)
set_target_properties(sudolp_cli PROPERTIES OUTPUT_NAME sudolp)
target_link_libraries(sudolp_cli PRIVATE sudolp)
if(NOT SUDOLP_ISO_C)
    find_package(Threads REQUIRED)
    target_link_libraries(sudolp_cli PRIVATE Threads::Threads)
endif()

if(SUDOLP_TOP_LEVEL)
    enable_testing()
    add_subdirectory(tests)
endif()
