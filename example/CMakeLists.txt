# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

if(BOOST_OUTERPLANAR_BUILD_PROGRAM)
    find_package(Threads REQUIRED)
    file(GLOB program_sources CONFIGURE_DEPENDS outerplanar-draw/*.cpp)
    add_executable(outerplanar-draw ${program_sources})
    target_link_libraries(outerplanar-draw PRIVATE boost_outerplanar_development Threads::Threads)
    # Its files share most of their templates, so joining them more than halves the build.
    if(NOT DEFINED CMAKE_UNITY_BUILD)
        set_target_properties(outerplanar-draw PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 10)
    endif()
    if(BOOST_OUTERPLANAR_INSTALL)
        install(TARGETS outerplanar-draw DESTINATION ${CMAKE_INSTALL_BINDIR})
    endif()
endif()

if(BOOST_OUTERPLANAR_BUILD_EXAMPLES)
    file(GLOB examples CONFIGURE_DEPENDS *.cpp)
    foreach(source IN LISTS examples)
        get_filename_component(name ${source} NAME_WE)
        add_executable(example_${name} ${source})
        set_target_properties(example_${name} PROPERTIES OUTPUT_NAME ${name})
        target_link_libraries(example_${name} PRIVATE boost_outerplanar_development)
        # They finish at once, so optimising would only lengthen the build.
        target_compile_options(example_${name} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>)
    endforeach()
endif()
