// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_POSTURES_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_POSTURES_HPP

// The postures in which pieces, branches and vertices can be drawn, and the number of rows that
// each takes. doc/least_height.md explains them with pictures.

#include <boost_outerplanar/detail/config.hpp>

#include <array>
#include <cstdint>

namespace boost_outerplanar::detail::layers::pieces {

/// A height. Real ones are O(log n), and a few rows may be added to `impossible` without overflow.
using rows = std::uint8_t;

inline constexpr rows impossible = 200;

/// Where a vertex lies under a roof: on the bottom row, or on the row just below the roof.
enum level : std::uint8_t { far_row, near_row };

inline constexpr level other(level at) { return at == far_row ? near_row : far_row; }

/// What a vertex finds beyond a figure of the drawing, if it runs along its row past that figure.
/// Each value also serves where an earlier one is asked for.
enum outlook : std::uint8_t {
    blocked,  ///< the figure takes over its row
    covered,  ///< one other vertex is still there, on the opposite row
    clear,    ///< nothing
};

/// The heights of a path from a to b while a spans the top row, by the level on which b enters and
/// by its outlook, `blocked` or `covered`.
///
///     a===========      a===========      a===========
///     | ##########      b==.########      | ########
///     b==.########        ##########      b===========
///      far, blocked     near, blocked     far, covered
using roofed_heights = std::array<std::array<rows, 2>, 2>;

/// The heights of the piece beyond an edge from a to b.
///
///     a=====.b=====     a==.########      ###.a=.b=.###
///      ###########      | ##########      #############
///      ###########      b==.########      #############
///         flat            sideways           exposed
struct piece_heights {
    rows flat = 0;  ///< 0 until the piece is measured
    rows sideways = 0;
    rows exposed = 0;
    bool is_empty = false;
    std::array<roofed_heights, 2> roofed{};  ///< with a as the roof, and with b

    /// Sideways, such that b, or a, can run on along the bottom row under a single vertex.
    std::array<rows, 2> sideways_covered{};

    /// As a *tunnel* about a, or about b: a bare fan, such that the other end and all the inner
    /// vertices lie along the bottom row. Only the last of them, z, may have branches. It runs on
    /// beneath whatever comes after the piece, and then its branches have all the rows.
    ///
    ///        #########  ########
    ///     a======.####  ########
    ///     |  |  |       ########
    ///     b=.=.z========.#######
    std::array<rows, 2> tunnel{impossible, impossible};

    bool has_branches = false;  ///< anywhere between a and b
};

inline constexpr roofed_heights lone_edge_under_roof{{{2, 2}, {2, 2}}};
inline constexpr piece_heights empty_piece{
    1, 2, 1, true, {lone_edge_under_roof, lone_edge_under_roof}, {2, 2}, {impossible, impossible}};

/// The heights of a branch at a vertex v.
///
///     v============     v===.#######      ####.v==.####
///      ###########       ###########      #############
///         flat            sideways           exposed
struct branch_heights {
    rows flat = 0;  ///< 0 until the branch is measured
    rows sideways = 0;
    rows exposed = 0;
};

/// The heights of a vertex on the top row with all its branches but one.
struct vertex_heights {
    /// With 0, 1 or 2 *exits*: branches that run off sideways. The others are flat.
    std::array<rows, 3> with_exits{1, 1, 1};

    /// With nothing asked of the vertex but to be visible from above.
    rows exposed = 1;

    /// As a link of a *stalk*: a path of bridges along the top row that steps down to a vertex with
    /// two exits, which passes beneath it.
    rows on_stalk = impossible;

    bool has_branches() const { return with_exits[0] > 1; }
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_POSTURES_HPP
