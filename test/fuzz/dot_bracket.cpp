// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "read_all.hpp"

#include <boost_outerplanar/io/dot_bracket_reader.hpp>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzz::read_all<boost_outerplanar::dot_bracket_reader>(data, size);
}
