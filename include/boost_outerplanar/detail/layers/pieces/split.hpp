// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_SPLIT_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_SPLIT_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/layers/pieces/postures.hpp>

#include <algorithm>
#include <array>
#include <cstdint>

namespace boost_outerplanar::detail::layers::pieces {

/// A vertex x at which the subject of a request falls into the stretch from a to x, the one from x
/// to b, and the branches at x. A block may also be a single piece between a and x.
struct split {
    std::array<std::array<id, 2>, 2> stretches;  ///< the first and last darts, or `none`
    id corner = none;                            ///< of x
    std::array<id, 4> branches{};                ///< the heaviest at x, as in `ranking`

    unsigned branch_count() const {
        return static_cast<unsigned>(std::find(branches.begin(), branches.end(), none) -
                                     branches.begin());
    }
};

/// One of the ways to draw a split.
struct choice {
    rows row = 0;  ///< of x
    bool b_comes_first = false;

    /// A ternary digit for each of the three heaviest branches: after, before or between the two
    /// stretches. The lighter ones go with the third.
    std::uint8_t places = 0;

    std::uint8_t tunnel_step = 0;
    std::uint8_t tunnel_way = 0;  ///< from 1 to `arrangement::tunnel_ways()`, or 0 for no tunnel
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_SPLIT_HPP
