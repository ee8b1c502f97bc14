# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

cmake_minimum_required(VERSION 3.16...3.30)

file(STRINGS include/boost_outerplanar/version.hpp version_lines
     REGEX "^#define BOOST_OUTERPLANAR_VERSION_(MAJOR|MINOR|PATCH) ")
string(REGEX MATCHALL "[0-9]+" version_numbers "${version_lines}")
list(JOIN version_numbers . version)

project(boost_outerplanar VERSION ${version} LANGUAGES CXX
        DESCRIPTION "Outerplanar graphs and their drawings, for the Boost Graph Library")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS include/boost_outerplanar/version.hpp)

# Inside another project, only the library's two targets are defined.
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
set(testing ${top_level})
if(DEFINED BUILD_TESTING AND NOT BUILD_TESTING)
    set(testing OFF)
endif()

option(BOOST_OUTERPLANAR_INSTALL "Define the install rules" ${top_level})
option(BOOST_OUTERPLANAR_BUILD_PROGRAM "Build outerplanar-draw" ${top_level})
option(BOOST_OUTERPLANAR_BUILD_EXAMPLES "Build the manual's examples" ${testing})
option(BOOST_OUTERPLANAR_BUILD_TESTS "Build the tests (needs Boost.Test)" ${testing})
option(BOOST_OUTERPLANAR_BUILD_BENCHMARKS "Build test/bench (needs Google Benchmark)" OFF)
option(BOOST_OUTERPLANAR_BUILD_FUZZERS "Build test/fuzz (needs Clang's libFuzzer)" OFF)

if(top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The type of build" FORCE)
endif()

include(GNUInstallDirs)
set(least_boost_version 1.74)
find_package(Boost ${least_boost_version} REQUIRED)

add_library(boost_outerplanar INTERFACE)
add_library(boost_outerplanar::boost_outerplanar ALIAS boost_outerplanar)
target_compile_features(boost_outerplanar INTERFACE cxx_std_17)
target_link_libraries(boost_outerplanar INTERFACE Boost::headers)
target_include_directories(boost_outerplanar INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

# boost_outerplanar::compiled holds the core, compiled once. The installed package defines it by the
# same lines, so it is always built with the compiler and the options of the project that uses it.
set(compiled_script ${PROJECT_BINARY_DIR}/package/boost_outerplanar-compiled.cmake)
file(WRITE ${compiled_script}.in [[
if(CMAKE_CXX_COMPILER_LOADED AND NOT TARGET boost_outerplanar_compiled)
    file(GENERATE OUTPUT boost_outerplanar_src.cpp CONTENT "#include <boost_outerplanar/src.hpp$<ANGLE-R>\n")
    add_library(boost_outerplanar_compiled STATIC EXCLUDE_FROM_ALL
                ${CMAKE_CURRENT_BINARY_DIR}/boost_outerplanar_src.cpp)
    add_library(boost_outerplanar::compiled ALIAS boost_outerplanar_compiled)
    target_link_libraries(boost_outerplanar_compiled PUBLIC boost_outerplanar::boost_outerplanar)
    target_compile_definitions(boost_outerplanar_compiled PUBLIC BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
    set_target_properties(boost_outerplanar_compiled PROPERTIES POSITION_INDEPENDENT_CODE ON)
endif()
]])
configure_file(${compiled_script}.in ${compiled_script} COPYONLY)
include(${compiled_script})

# What our own executables link to: the library, with the warnings that it must not raise.
# GCC's maybe-uninitialized misfires inside BGL's edge iterators.
set(CMAKE_CXX_EXTENSIONS OFF)
set(warnings
    "$<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-Wall$<SEMICOLON>-Wextra$<SEMICOLON>-Wpedantic>"
    "$<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-Wconversion$<SEMICOLON>-Wshadow>"
    "$<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>")
add_library(boost_outerplanar_development INTERFACE)
target_link_libraries(boost_outerplanar_development INTERFACE boost_outerplanar::compiled)
target_compile_options(boost_outerplanar_development INTERFACE ${warnings})
if(top_level)
    target_compile_options(boost_outerplanar_compiled PRIVATE ${warnings})
    target_compile_definitions(boost_outerplanar_compiled PUBLIC BOOST_OUTERPLANAR_HUGE_PAGES)
endif()

if(top_level OR BOOST_OUTERPLANAR_BUILD_TESTS)
    enable_testing()
endif()
if(BOOST_OUTERPLANAR_BUILD_PROGRAM OR BOOST_OUTERPLANAR_BUILD_EXAMPLES)
    add_subdirectory(example)
endif()
if(BOOST_OUTERPLANAR_BUILD_TESTS)
    add_subdirectory(test)
endif()
if(BOOST_OUTERPLANAR_BUILD_BENCHMARKS)
    add_subdirectory(test/bench)
endif()
if(BOOST_OUTERPLANAR_BUILD_FUZZERS)
    add_subdirectory(test/fuzz)
endif()

if(BOOST_OUTERPLANAR_INSTALL)
    include(CMakePackageConfigHelpers)
    set(package_dir ${CMAKE_INSTALL_DATADIR}/cmake/boost_outerplanar)
    set(config ${PROJECT_BINARY_DIR}/package/boost_outerplanar-config)
    file(GENERATE OUTPUT ${config}.cmake CONTENT "\
include(CMakeFindDependencyMacro)
find_dependency(Boost ${least_boost_version})
include(\"\${CMAKE_CURRENT_LIST_DIR}/boost_outerplanar-targets.cmake\")
include(\"\${CMAKE_CURRENT_LIST_DIR}/boost_outerplanar-compiled.cmake\")
")
    write_basic_package_version_file(${config}-version.cmake
                                     COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)

    install(DIRECTORY include/boost_outerplanar DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
    install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/boost_outerplanar)
    install(FILES ${config}.cmake ${config}-version.cmake ${compiled_script}
            DESTINATION ${package_dir})
    install(TARGETS boost_outerplanar EXPORT boost_outerplanar-targets)
    install(EXPORT boost_outerplanar-targets NAMESPACE boost_outerplanar:: DESTINATION ${package_dir})
endif()
