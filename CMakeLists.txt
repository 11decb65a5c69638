cmake_minimum_required(VERSION 3.13)
project(sudolp VERSION 1.0.0 DESCRIPTION "Sudoku solver that works by linear programming"
    LANGUAGES C)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" SUDOLP_TOP_LEVEL)
get_property(multi_config GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
if(SUDOLP_TOP_LEVEL AND NOT multi_config AND NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Debug, Release, RelWithDebInfo or MinSizeRel" FORCE)
endif()

option(SUDOLP_ISO_C "Use ISO C99 alone: no operating system calls, no choice of kernels" OFF)
option(SUDOLP_TESTS "Build the tests, which need cmocka" OFF)
option(SUDOLP_LTO "Optimise a Release program at link time where supported" ${SUDOLP_TOP_LEVEL})
option(SUDOLP_INSTALL "Build and install the program and both libraries" ${SUDOLP_TOP_LEVEL})

set(lto_supported OFF)
if(SUDOLP_LTO AND (multi_config OR CMAKE_BUILD_TYPE STREQUAL "Release"))
    include(CheckIPOSupported)
    check_ipo_supported(RESULT lto_supported LANGUAGES C)
endif()

if(CMAKE_SIZEOF_VOID_P EQUAL 4)
    include(CheckSymbolExists)
    check_symbol_exists(__i386__ "" SUDOLP_X86_32)
endif()

# The settings that every target of this project shares. None reaches a parent project.
function(sudolp_configure target)
    set_target_properties(${target} PROPERTIES C_STANDARD 99 C_STANDARD_REQUIRED ON C_EXTENSIONS OFF)
    if(SUDOLP_ISO_C)
        target_compile_definitions(${target} PRIVATE SUDOLP_ISO_C)
    endif()
    if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
        # Unfused arithmetic gives the same bits on every instruction set. Without traps the
        # compiler may vectorise loops that compare.
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -ffp-contract=off -fno-trapping-math $<$<CONFIG:Release>:-O3>)
        if(SUDOLP_X86_32)
            # The x87 unit rounds differently, which would change the pivots.
            target_compile_options(${target} PRIVATE -msse2 -mfpmath=sse)
        endif()
    endif()
endfunction()

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.c)
file(GLOB_RECURSE program_sources CONFIGURE_DEPENDS src/cli/*.c)
list(REMOVE_ITEM library_sources ${program_sources})

# A build for checking spends most of its time in the kernels, unless they are still vectorised.
set(SUDOLP_KERNEL_FLAGS "" CACHE STRING "More compiler options for the simplex's inner loops")
set_source_files_properties(src/lp/kernels.c PROPERTIES COMPILE_FLAGS "${SUDOLP_KERNEL_FLAGS}")

# Both libraries are made of the same objects. These hold plain machine code, so any compiler can
# link the archive.
function(sudolp_add_objects target)
    add_library(${target} OBJECT EXCLUDE_FROM_ALL ${library_sources})
    sudolp_configure(${target})
    target_include_directories(${target} PRIVATE include src)
    set_target_properties(${target} PROPERTIES
        POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)
endfunction()

function(sudolp_add_library target kind objects)
    add_library(${target} ${kind} $<TARGET_OBJECTS:${objects}>)
    set_target_properties(${target} PROPERTIES OUTPUT_NAME sudolp)
    target_include_directories(${target} INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
    if(UNIX)
        target_link_libraries(${target} PUBLIC m)
    endif()
endfunction()

sudolp_add_objects(sudolp_objects)
set(shared_objects sudolp_objects)
if(WIN32) # where a program that links a DLL's objects would export their names too
    set(shared_objects sudolp_dll_objects)
    sudolp_add_objects(${shared_objects})
endif()
target_compile_definitions(${shared_objects} PRIVATE SUDOLP_BUILDING_SHARED)

sudolp_add_library(sudolp STATIC sudolp_objects)
sudolp_add_library(sudolp_shared SHARED ${shared_objects})
set_target_properties(sudolp_shared PROPERTIES
    EXPORT_NAME shared VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
if(MSVC) # where the import library would take the archive's name
    set_target_properties(sudolp_shared PROPERTIES ARCHIVE_OUTPUT_NAME sudolp_shared)
endif()
add_library(sudolp::sudolp ALIAS sudolp)
add_library(sudolp::shared ALIAS sudolp_shared)

add_executable(sudolp_cli ${program_sources})
sudolp_configure(sudolp_cli)
target_include_directories(sudolp_cli PRIVATE src)
set_target_properties(sudolp_cli PROPERTIES OUTPUT_NAME sudolp)
if(lto_supported)
    # The optimiser needs the library in the compiler's own form, which is quick to produce.
    target_sources(sudolp_cli PRIVATE ${library_sources})
    target_include_directories(sudolp_cli PRIVATE include)
    target_link_libraries(sudolp_cli PRIVATE $<TARGET_PROPERTY:sudolp,INTERFACE_LINK_LIBRARIES>)
    set_target_properties(sudolp_cli PROPERTIES INTERPROCEDURAL_OPTIMIZATION_RELEASE ON)
else()
    target_link_libraries(sudolp_cli PRIVATE sudolp)
endif()
if(MINGW AND NOT SUDOLP_ISO_C)
    # One file that needs no DLL of MinGW's, with the stack that it would have on Linux.
    enable_language(RC)
    target_sources(sudolp_cli PRIVATE src/packaging/sudolp.rc)
    target_link_libraries(sudolp_cli PRIVATE pthread -static -Wl,--stack,0x800000)
elseif(NOT SUDOLP_ISO_C)
    find_package(Threads REQUIRED)
    target_link_libraries(sudolp_cli PRIVATE Threads::Threads)
endif()

if(SUDOLP_INSTALL)
    include(src/packaging/install.cmake)
else()
    set_target_properties(sudolp_cli sudolp_shared PROPERTIES EXCLUDE_FROM_ALL ON)
endif()

if(SUDOLP_TOP_LEVEL)
    include(src/packaging/cpack.cmake)
    enable_testing()
    add_subdirectory(tests)
endif()
