// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_REQUEST_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_REQUEST_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/layers/pieces/height_table.hpp>
#include <boost_outerplanar/detail/layers/pieces/meeting.hpp>
#include <boost_outerplanar/detail/layers/pieces/postures.hpp>
#include <boost_outerplanar/detail/layers/pieces/reach.hpp>
#include <boost_outerplanar/detail/layers/pieces/strip.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <optional>

namespace boost_outerplanar::detail::layers::pieces {

/// What a request is about.
enum class subject : std::uint8_t {
    edge,            ///< of the dart `first`, without its piece
    stretch,         ///< of a rim, from the dart `first` to `last`; a single dart is a piece
    branch,          ///< at the corner `first`
    light_branches,  ///< at the vertex of that corner, other than its own and the three heaviest
};

/// The second vertex that the thing beyond a tunnel may hang from.
enum class partner : std::uint8_t { nobody, a, b, inner };

/// An offer to something that is too high: one of its vertices may leave it to the right along the
/// bottom row. What hangs from that vertex, or between it and a partner, is drawn further on.
///
///     a==.######  %%%%  ######
///     |   ######  %%%%  ######       % is the rest of the graph
///     b==.######  %%%%  ######
///         ###.z========.######
struct tunnel_offer {
    rows height = 0;  ///< of the rows further on, up from the bottom row; 0 if there is no offer

    /// An inner partner leaves along the row above the bottom one.
    partner second = partner::nobody;
    bool partner_goes_on = false;  ///< even beyond that

    bool exists() const { return height > 0; }
};

/// A posture in general: something is to be drawn on `height` rows, with its ends a and b on given
/// rows. An end reaches out on one side at least, and keeps its row clear there. A branch has only
/// a.
struct request {
    id first = none;
    id last = none;
    subject kind = subject::edge;
    rows height = 0;
    std::array<rows, 2> row{};
    std::array<std::uint8_t, 2> reaches{};
    tunnel_offer tunnel;

    bool is_piece() const { return kind == subject::stretch && first == last; }

    std::array<std::uint64_t, 2> key() const {
        std::uint64_t posture = static_cast<unsigned>(kind) << 3U |
                                static_cast<unsigned>(tunnel.second) << 1U |
                                (tunnel.partner_goes_on ? 1U : 0U);
        for (const rows byte : {height, row[0], row[1], reaches[0], reaches[1], tunnel.height})
            posture = posture << 8U | byte;
        return {std::uint64_t{first} << 32U | last, posture};
    }

    /// The rows from `from` to `to`, with `from` as their top.
    strip rows_between(int from, int to, bool is_mirrored) const {
        return {static_cast<rows>(std::min(from, to)),
                static_cast<rows>(height - 1 - std::max(from, to)), to < from, is_mirrored};
    }

    /// The rows from a to the farther border.
    strip wider_side() const {
        return rows_between(row[0], 2 * row[0] < height ? height - 1 : 0, reaches[0] == rightwards);
    }
};

/// A request as it lies in some rows.
struct placed_request {
    request wanted;
    int first_row = 0;  ///< where its row 0 lies
    bool is_upside_down = false;
    bool is_mirrored = false;

    int layer_of(int row) const { return first_row + (is_upside_down ? -row : row); }

    /// The same, if the rows are not those of the whole drawing but of `outer`.
    placed_request within(const placed_request& outer) const {
        return {wanted, outer.layer_of(first_row), is_upside_down != outer.is_upside_down,
                is_mirrored != outer.is_mirrored};
    }
};

/// A piece whose ends lie on different rows, in a posture with the end `top` on top.
inline std::optional<figure> measured_across_rows(const piece_heights& heights,
                                                  const request& wanted, std::size_t top) {
    const int from = wanted.row[top];
    const int to = wanted.row[1 - top];
    const int between = std::abs(from - to) + 1;
    const reach lower = wanted.reaches[1 - top];
    const roofed_heights& roofed = heights.roofed[top];
    figure result{form::roofed_piece, wanted.first, top == 1,
                  wanted.rows_between(from, to, lower == rightwards)};
    if (lower == both_ways) {
        result.beyond = covered;
        if (roofed[far_row][covered] <= between) return result;
        return std::nullopt;
    }
    if (roofed[far_row][blocked] <= between) return result;
    if (wanted.reaches[top] == lower && heights.sideways <= between) {
        result.kind = form::sideways_piece;
        return result;
    }
    result.where =
        wanted.rows_between(from, to > from ? wanted.height - 1 : 0, lower == rightwards);
    result.entry = near_row;
    if (between == 2 && roofed[near_row][blocked] + result.where.margin() <= wanted.height)
        return result;
    return std::nullopt;
}

/// A measured posture that meets a request for an edge, a piece or a branch, if there is one.
inline std::optional<figure> measured_figure(const height_table& table, const request& wanted) {
    const auto on_wider_side = [&](form kind, int height) -> std::optional<figure> {
        if (height + wanted.wider_side().margin() > wanted.height) return std::nullopt;
        return figure{kind, wanted.first, false, wanted.wider_side()};
    };
    if (wanted.kind == subject::edge) return lone_edge(wanted.first);
    if (wanted.kind == subject::branch) {
        const branch_heights& heights = table.branch(wanted.first);
        return wanted.reaches[0] == both_ways
                   ? on_wider_side(form::flat_branch, heights.flat)
                   : on_wider_side(form::sideways_branch, heights.sideways);
    }
    if (!wanted.is_piece()) return std::nullopt;
    const piece_heights& heights = table.piece(wanted.first);
    if (heights.is_empty) return lone_edge(wanted.first);
    if (wanted.row[0] == wanted.row[1]) return on_wider_side(form::flat_piece, heights.flat);
    const std::optional<figure> under_a = measured_across_rows(heights, wanted, 0);
    return under_a ? under_a : measured_across_rows(heights, wanted, 1);
}

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_REQUEST_HPP
