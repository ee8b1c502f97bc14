// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_WING_ROWS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_WING_ROWS_HPP

#include <boost_outerplanar/detail/graph/outer/piece_table.hpp>

#include <algorithm>
#include <cstdint>

namespace boost_outerplanar::detail::layers::pathwidth {

/// Bounds on the rows that a piece of a triangulation takes in a drawing that keeps the embedding.
/// The rows of the ends of its base are not counted.
///
/// As a *wing*, a piece has its base vertical, and an outerplanar path leads away from it between
/// two chains. A piece that *hangs* from a chain is its apex, with a wing to each end of its base.
/// Hanging pieces either point *outwards*, from both chains, which doubles their height, or lie
/// between the chains in *pockets*, which adds six rows. So a level of the rooted pathwidth costs
/// at most seven rows.
struct wing_rows {
    std::uint8_t as_wing = 0;
    std::uint8_t hanging = 0;
    std::uint8_t highest_hanging = 0;  ///< of the pieces along the path of the wing

    wing_rows() = default;

    explicit wing_rows(const outer::element_summary<wing_rows>& triangle)
        : hanging(static_cast<std::uint8_t>(
              std::max(triangle.first.value.as_wing, triangle.last.value.as_wing) + 1)),
          highest_hanging(std::min(cost_of_exit(triangle.first.value, triangle.last.value),
                                   cost_of_exit(triangle.last.value, triangle.first.value))) {
        as_wing = static_cast<std::uint8_t>(needs_pockets() ? highest_hanging + 6
                                                            : 2 * highest_hanging + 2);
    }

    bool needs_pockets() const { return highest_hanging > 4; }
    std::uint8_t weight() const { return hanging; }

    /// The highest hanging piece, if the path goes on into `exit` and passes by `other`.
    static std::uint8_t cost_of_exit(const wing_rows& exit, const wing_rows& other) {
        return std::max(exit.highest_hanging, other.hanging);
    }
};

}  // namespace boost_outerplanar::detail::layers::pathwidth

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_WING_ROWS_HPP
