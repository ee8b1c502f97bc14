// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_LAYER_HEIGHTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_LAYER_HEIGHTS_HPP

#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/layout.hpp>

#include <cstdint>
#include <numeric>

namespace boost_outerplanar::detail::styles {

/// The y coordinate of each layer, ascending.
using layer_heights = vector<std::int64_t>;

inline layer_heights consecutive_heights(const layout& drawing) {
    layer_heights heights(drawing.height);
    std::iota(heights.begin(), heights.end(), 0);
    return heights;
}

}  // namespace boost_outerplanar::detail::styles

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_LAYER_HEIGHTS_HPP
