// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_BIT_WIDTH_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_BIT_WIDTH_HPP

#include <boost_outerplanar/detail/config.hpp>

#include <cstdint>

namespace boost_outerplanar::detail::graph {

/// The bits that it takes to write `value`.
inline unsigned bit_width(std::uint64_t value) {
    unsigned width = 0;
    for (; value > 0; value /= 2) ++width;
    return width;
}

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_BIT_WIDTH_HPP
