// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_STRIP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_STRIP_HPP

#include <boost_outerplanar/detail/config.hpp>

#include <cstdint>

namespace boost_outerplanar::detail::layers::pieces {

/// Consecutive rows of a drawing, and the way round in which something is drawn in them. "Top" and
/// "left" always mean the strip's own, so each posture is described for one orientation only.
struct strip {
    std::uint8_t above = 0;  ///< the rows left out at the drawing's top
    std::uint8_t below = 0;  ///< and at its bottom
    bool is_upside_down = false;
    bool is_mirrored = false;

    constexpr int margin() const { return above + below; }

    /// The layer of the top row in a drawing of `height` layers.
    constexpr int top_layer(int height) const {
        return is_upside_down ? height - 1 - below : above;
    }

    constexpr strip without_top(int count = 1) const {
        return upside_down().without_bottom(count).upside_down();
    }

    constexpr strip without_bottom(int count = 1) const {
        return {static_cast<std::uint8_t>(above + (is_upside_down ? count : 0)),
                static_cast<std::uint8_t>(below + (is_upside_down ? 0 : count)), is_upside_down,
                is_mirrored};
    }

    constexpr strip with_next_row() const { return without_bottom(-1); }
    constexpr strip upside_down() const { return {above, below, !is_upside_down, is_mirrored}; }
    constexpr strip mirrored() const { return {above, below, is_upside_down, !is_mirrored}; }

    /// This strip, taken not of the whole drawing but of `outer`.
    constexpr strip within(strip outer) const {
        strip result = outer.without_top(above).without_bottom(below);
        result.is_upside_down = is_upside_down != outer.is_upside_down;
        result.is_mirrored = is_mirrored != outer.is_mirrored;
        return result;
    }
};

inline constexpr strip all_rows{};

/// What is left for the top row, or the bottom row, while a vertex passes along the other.
inline constexpr strip upper_lane = all_rows.without_bottom();
inline constexpr strip lower_lane = all_rows.without_top().upside_down();

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_STRIP_HPP
