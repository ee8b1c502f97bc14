# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
#
# A libFuzzer target for each reader. any_format adds the detection of the format. As a test, each
# runs for two seconds; doc/formats.md shows a longer run.

if(NOT CMAKE_CXX_COMPILER_ID MATCHES Clang)
    message(FATAL_ERROR "The fuzzers need Clang.")
endif()

set(sanitize -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
foreach(name any_format dot graphml edge_list graph6 json gml dimacs planar_code newick dot_bracket)
    add_executable(fuzz_${name} ${name}.cpp)
    target_compile_definitions(fuzz_${name} PRIVATE _GLIBCXX_ASSERTIONS)
    target_compile_options(fuzz_${name} PRIVATE ${sanitize})
    target_link_options(fuzz_${name} PRIVATE ${sanitize})
    target_link_libraries(fuzz_${name} PRIVATE boost_outerplanar_development)

    # New inputs go to the first folder, so the seeds stay as they are.
    file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/corpus/${name})
    add_test(NAME fuzz_${name}
             COMMAND fuzz_${name} -seed=1 -max_total_time=2 -dict=${CMAKE_CURRENT_SOURCE_DIR}/words.dict
                     corpus/${name} ${CMAKE_CURRENT_SOURCE_DIR}/seeds)
endforeach()
