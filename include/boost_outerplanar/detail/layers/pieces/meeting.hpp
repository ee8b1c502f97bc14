// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_MEETING_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_MEETING_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/layers/pieces/postures.hpp>
#include <boost_outerplanar/detail/layers/pieces/strip.hpp>

#include <algorithm>
#include <cstdint>

namespace boost_outerplanar::detail::layers::pieces {

enum class form : std::uint8_t {
    nothing,
    // These name a dart.
    edge,
    ear,
    tunnel,
    flat_piece,
    sideways_piece,
    roofed_piece,
    // These name a corner.
    flat_branch,
    sideways_branch,
    last_vertex,
    // These name a position on the rim that is being drawn.
    lane,
    half,
    late_half,
    hook,
    exposed_rim,
};

/// Something to draw, how, and in which rows.
struct figure {
    form kind = form::nothing;
    id target = none;
    bool backwards = false;  ///< the ends of the piece or the rim change roles
    strip where = all_rows;
    level entry = far_row;     ///< of the last vertex of a roofed piece or a half
    outlook beyond = blocked;  ///< of the last vertex of those, of a hook or of a sideways piece

    /// The corner of the last vertex's exit, if `flank::draws_exit`.
    id covered_exit = none;
};

constexpr figure lone_edge(id dart) { return {form::edge, dart}; }

/// A figure beside a vertex.
struct flank {
    figure drawn;
    int height = 0;  ///< within its strip
    outlook beyond = blocked;

    /// The same figure, where the vertex is its roof and so outlasts it.
    constexpr flank seen_by_roof() const { return {drawn, height, clear}; }

    /// The same figure, where the vertex is the end that `drawn.beyond` does not speak of.
    constexpr flank seen_by_top_end() const { return {drawn, height, blocked}; }

    /// What covers the vertex beyond a hook may have an exit of its own, which must come later. So
    /// the hook is handed the covered exit, to draw it in time.
    constexpr bool draws_exit() const {
        return beyond == covered &&
               (drawn.kind == form::hook || drawn.kind == form::sideways_piece);
    }
};

inline constexpr flank open_space{figure{}, 0, clear};

inline constexpr vertex_heights no_vertex{{0, 0, 0}, 0, 0};

/// A vertex with its branches outside the block at hand. It lies on the top row of `where`.
struct seat {
    id corner = none;
    const vertex_heights* heights = &no_vertex;
    strip where = all_rows;
};

/// What every option of every recurrence is: a vertex between two figures.
///
///     [left exit]  left figure  [flat branches]  right figure  [right exit]
///
/// The vertex has an exit on each side where its outlook is not blocked. If one is `clear`, all its
/// branches move there and gain a row. Since an option is plain data, the same recurrence gives the
/// height, when the least option is taken, and the drawing, when one that fits is laid out.
struct meeting {
    flank left;
    seat vertex;
    flank right;

    constexpr bool moves_out() const { return left.beyond == clear || right.beyond == clear; }
    constexpr bool has_exit(const flank& side) const {
        return side.beyond >= (moves_out() ? clear : covered);
    }
    constexpr unsigned exits() const {
        return (has_exit(left) ? 1U : 0U) + (has_exit(right) ? 1U : 0U);
    }

    int height() const {
        const int branches =
            vertex.heights->with_exits[exits()] + vertex.where.margin() - (moves_out() ? 1 : 0);
        return std::max(branches, std::max(left.height + left.drawn.where.margin(),
                                           right.height + right.drawn.where.margin()));
    }
};

/// Lowers `least` to the height of `option`.
inline void keep_least(rows& least, const meeting& option) {
    least = static_cast<rows>(std::min<int>(least, option.height()));
}

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_MEETING_HPP
