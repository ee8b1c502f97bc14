# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

find_package(Boost ${least_boost_version} REQUIRED COMPONENTS unit_test_framework)
find_package(Threads REQUIRED)

file(GLOB suite_files CONFIGURE_DEPENDS *.cpp)
file(GLOB support_files CONFIGURE_DEPENDS support/*.cpp)
add_executable(boost_outerplanar_tests ${suite_files} ${support_files})
target_link_libraries(boost_outerplanar_tests PRIVATE
    boost_outerplanar_development Boost::unit_test_framework Threads::Threads)
set(BOOST_OUTERPLANAR_TEST_FLAGS "" CACHE STRING "Compiler options for the suites and the core")
target_compile_options(boost_outerplanar_tests PRIVATE -UNDEBUG ${BOOST_OUTERPLANAR_TEST_FLAGS})
target_compile_options(boost_outerplanar_compiled PRIVATE ${BOOST_OUTERPLANAR_TEST_FLAGS})
get_target_property(framework_type Boost::unit_test_framework TYPE)
if(framework_type STREQUAL SHARED_LIBRARY)
    target_compile_definitions(boost_outerplanar_tests PRIVATE BOOST_TEST_DYN_LINK)
endif()

# The suites share most of their template instantiations, so they are compiled twenty at a time.
# -DCMAKE_UNITY_BUILD=OFF suits work on a single suite better.
if(NOT DEFINED CMAKE_UNITY_BUILD)
    set_target_properties(boost_outerplanar_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 20)
endif()
set_source_files_properties(main.cpp ${support_files} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

foreach(file IN LISTS suite_files)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
    file(STRINGS ${file} openings REGEX "^BOOST_(AUTO|FIXTURE)_TEST_SUITE\\(")
    foreach(opening IN LISTS openings)
        string(REGEX REPLACE "^[A-Z_]+\\(([A-Za-z0-9_]+).*" "\\1" suite "${opening}")
        add_test(NAME ${suite} COMMAND boost_outerplanar_tests --run_test=${suite}
                 WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
    endforeach()
endforeach()

if(BOOST_OUTERPLANAR_BUILD_PROGRAM)
    file(GLOB scripts CONFIGURE_DEPENDS program/*.sh)
    foreach(script IN LISTS scripts)
        get_filename_component(name ${script} NAME_WE)
        add_test(NAME program_${name} COMMAND bash ${script} $<TARGET_FILE:outerplanar-draw>
                 WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
        set_tests_properties(program_${name} PROPERTIES SKIP_RETURN_CODE 77)
    endforeach()
endif()
