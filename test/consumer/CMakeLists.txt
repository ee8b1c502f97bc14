# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

cmake_minimum_required(VERSION 3.16...3.30)
project(consumer CXX)

if(DEFINED FROM_GIT)
    include(FetchContent)
    FetchContent_Declare(boost_outerplanar GIT_REPOSITORY ${FROM_GIT} GIT_TAG main)
    FetchContent_MakeAvailable(boost_outerplanar)
elseif(DEFINED FROM_FOLDER)
    add_subdirectory(${FROM_FOLDER} boost_outerplanar)
else()
    find_package(boost_outerplanar 0.1 REQUIRED)
endif()

if(TARGET boost_outerplanar_tests OR TARGET outerplanar-draw OR DEFINED boost_unit_test_framework_DIR)
    message(FATAL_ERROR "A user's project must get the library and nothing else.")
endif()

add_executable(consumer consumer.cpp)
target_link_libraries(consumer PRIVATE boost_outerplanar::boost_outerplanar)

add_executable(compiled_consumer consumer.cpp)
target_link_libraries(compiled_consumer PRIVATE boost_outerplanar::compiled)
