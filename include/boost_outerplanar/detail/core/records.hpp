// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_RECORDS_HPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_RECORDS_HPP

// What crosses the seam of core.hpp, beside the graph itself.

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/slice.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/layout.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>
#include <boost_outerplanar/detail/styles/layer_heights.hpp>
#include <boost_outerplanar/drawing_result.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::core {

/// What the drawing of a planar graph starts from.
struct planar_start {
    bool outerplanar = true;                  ///< if so and `outer` is `none`, it is in outer order
    std::optional<rotation_system> rotation;  ///< the caller's embedding, checked
    id outer = none;                          ///< a dart of the face that the caller wants outside
};

/// The same for a drawing that keeps the caller's embedding. Parallel edges with something between
/// them are apart in the graph.
struct kept_start {
    bool outerplanar = true;
    plane_embedding plane;
};

/// A list that a tree algorithm has made, and the pathwidth of the forest.
template <typename Item>
struct with_pathwidth {
    vector<Item> items;
    id pathwidth = 0;
};

/// A vertex of the dual tree, with its edge to a later one.
struct dual_triangle {
    std::array<id, 3> corners;
    id chord;      ///< `none` for the last triangle
    id neighbour;  ///< the triangle beyond the chord
};

struct edge_depth_table {
    vector<std::uint8_t> of_edge;
    id at_root = 0;
};

/// One event of an umbrella visitor.
struct umbrella_event {
    enum class kind { start, handle, fan, anchor, finish };

    kind what;
    id subject = none;  ///< the cap, the triangle or the anchor
    id value = none;    ///< the depth of an umbrella that starts, or the centre of a fan
};

struct classified_sweep : bounded_sweep {
    bool outerplanar = true;
    std::optional<plane_embedding> kept = {};  ///< what every drawing made from this must show
};

/// A flat visibility representation, and what the public call returns with it.
template <typename Result>
struct measured_layout {
    layout bars;
    Result result;
};

/// A layout without empty layers, from which a drawing with points can be made.
struct layered_source : measured_layout<drawing_result> {
    layer_heights heights;
    bool keeps_order = false;                  ///< whether that must show what the layout shows
    std::optional<plane_embedding> kept = {};  ///< if so, it may show this on other layers
};

/// A drawing on the grid, and what the public call returns with it.
template <typename Result>
struct measured_routes {
    grid_drawing drawing;
    Result result;
};

/// A natural number of any size for each vertex, in 32-bit words, the least significant first.
struct long_columns {
    vector<std::uint32_t> words;
    vector<std::size_t> start{0};  ///< where the words of each vertex begin, and then their end
    straight_line_drawing_result result;

    slice<std::uint32_t> operator[](id v) const {
        return {words.data() + start[v], words.data() + start[v + 1]};
    }
};

struct preorder_tree {
    vector<id> preorder;  ///< the root first
    vector<id> parent;    ///< the root is its own
};

struct embedded_tree : preorder_tree {
    rotation_system rotation;
};

struct monotone_points : preorder_tree {
    std::vector<grid_point> points;
    vector<id> leaders;  ///< their darts from left to right, in the order of their dependencies
    monotone_drawing_result result;
};

/// A fraction of any built-in integers.
struct signed_fraction {
    bool negative = false;
    std::uint64_t numerator = 0;
    std::uint64_t denominator = 1;
};

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_RECORDS_HPP
