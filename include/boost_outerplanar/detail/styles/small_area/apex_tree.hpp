// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_SMALL_AREA_APEX_TREE_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_SMALL_AREA_APEX_TREE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <array>

namespace boost_outerplanar::detail::styles::small_area {

/// The triangles of a triangulated polygon as a binary tree, seen from one edge of the polygon.
///
/// A *piece* is all that lies beyond an edge, its *base*, and has the number of the *apex* of the
/// triangle on that base. The base has an end on side 0 and one on side 1, and the child on a side
/// is the piece between that end and the apex.
class apex_tree {
public:
    /// The vertices must be numbered around the polygon. The first base runs from `first` to the
    /// vertex before it.
    apex_tree(const compact_graph& polygon, id first)
        : ends_{first, (first + polygon.vertex_count - 1) % polygon.vertex_count},
          children_(polygon.vertex_count, {empty(polygon), empty(polygon)}) {
        // Counting from `first`, the base of a piece joins the extreme neighbours of its apex.
        const id n = polygon.vertex_count;
        const auto place = [&](id v) { return v >= first ? v - first : v + n - first; };
        vector<std::array<id, 2>> base(n, {ends_[1], ends_[0]});
        for (const edge_ends& edge : polygon.edges) {
            for (const id v : {edge.source, edge.target}) {
                const id other = edge.opposite(v);
                if (place(other) < place(base[v][0])) base[v][0] = other;
                if (place(other) > place(base[v][1])) base[v][1] = other;
            }
        }
        top_down_.reserve(n);
        for (id v = 0; v < n; ++v) {
            if (v == ends_[0] || v == ends_[1]) continue;
            const auto [a, b] = base[v];
            if (base[v] == ends_)
                top_down_.push_back(v);
            else if (b != ends_[1] && base[b][0] == a)
                children_[b][0] = v;
            else
                children_[a][1] = v;
        }
        for (id i = 0; i < count_of(top_down_); ++i) {
            for (const id next : children_[top_down_[i]]) {
                if (next != n) top_down_.push_back(next);
            }
        }
    }

    /// The piece beyond an edge of the polygon. It has the highest number.
    id empty() const { return count_of(children_); }

    id root() const { return top_down_.empty() ? empty() : top_down_[0]; }
    const std::array<id, 2>& ends_of_root() const { return ends_; }
    id child(id piece, id side) const { return children_[piece][side]; }
    const vector<id>& top_down() const { return top_down_; }

private:
    static id empty(const compact_graph& polygon) { return polygon.vertex_count; }

    std::array<id, 2> ends_;
    vector<std::array<id, 2>> children_;
    vector<id> top_down_;
};

}  // namespace boost_outerplanar::detail::styles::small_area

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_SMALL_AREA_APEX_TREE_HPP
