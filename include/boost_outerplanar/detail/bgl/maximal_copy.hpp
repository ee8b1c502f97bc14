// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_MAXIMAL_COPY_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_MAXIMAL_COPY_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/require_outerplanar.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/graph/maximal_edge_count.hpp>
#include <boost_outerplanar/detail/graph/outer/dissection.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/umbrella/depths.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <type_traits>

namespace boost_outerplanar::detail::bgl {

/// Tells apart the forms of a call with and without a root edge.
template <typename Argument, typename Graph>
using unless_edge = std::enable_if_t<!std::is_convertible_v<Argument, edge_t<Graph>>, int>;

/// A copy of a maximal outerplanar graph in outer order, with its triangles. The same graph,
/// embedding and index always give the triangles the same numbers.
template <typename Graph, typename VertexIndexMap>
class maximal_copy : public graph_copy<Graph, VertexIndexMap> {
public:
    /// Throws `not_outerplanar`, `invalid_embedding` or `not_maximal_outerplanar`.
    template <typename Embedding>
    maximal_copy(const Graph& g, Embedding embedding, VertexIndexMap index)
        : graph_copy<Graph, VertexIndexMap>(g, index), triangles_(require_maximal(embedding)) {}

    const outer::dissection& triangles() const { return triangles_; }

    /// The side of the outer edge `root`, or `none` if it is the only edge. Throws
    /// `invalid_root_edge`.
    id root_side(const edge_t<Graph>& root) const {
        const vertex_t<Graph> from = source(root, this->original());
        const vertex_t<Graph> to = target(root, this->original());
        const auto refuse = [&](const std::string& reason) {
            BOOST_THROW_EXCEPTION(
                invalid_root_edge("the root edge must lie on the outer face, but " + reason));
        };
        const auto [low, high] = std::minmax({this->number_of(from), this->number_of(to)});
        if (high == none) refuse("one of its ends is no vertex of the graph");
        const std::string name = "(" + std::to_string(this->index_of(from)) + ", " +
                                 std::to_string(this->index_of(to)) + ")";
        if (low == high) refuse(name + " is a loop");
        if (triangles_.face_count() == 0) return none;
        id side = 0;
        const auto joins_ends = [&, low = low, high = high] {
            const edge_ends ends = this->graph().edges[triangles_.edge(side)];
            return ends.source == low && ends.target == high;
        };
        while (side < triangles_.side_count() && !joins_ends()) ++side;
        if (side == triangles_.side_count()) refuse(name + " is no edge of the graph");
        if (!triangles_.is_outer(side)) refuse(name + " is a chord");
        return side;
    }

    /// The side of the caller's first outer edge of least depth; `none` if there is no triangle.
    id best_root_side(const umbrella::umbrella_depths& depths) const {
        vector<id> outer_side(this->graph().edges.size(), none);
        for (id side = 0; side < triangles_.side_count(); ++side) {
            if (triangles_.is_outer(side)) outer_side[triangles_.edge(side)] = side;
        }
        id best = none;
        this->for_each_edge([&](const edge_t<Graph>&, id e) {
            const id side = e == none ? none : outer_side[e];
            if (side != none &&
                (best == none || depths.behind(side).depth() < depths.behind(best).depth()))
                best = side;
        });
        return best;
    }

private:
    template <typename Embedding>
    const compact_graph& require_maximal(Embedding embedding) {
        require_outerplanar(static_cast<graph_copy<Graph, VertexIndexMap>&>(*this), embedding);
        const std::size_t needed = maximal_edge_count(this->graph().vertex_count);
        if (this->graph().edges.size() == needed) return this->graph();
        BOOST_THROW_EXCEPTION(not_maximal_outerplanar(
            "the graph is not maximal outerplanar: it has " +
            std::to_string(this->graph().edges.size()) + " of " + std::to_string(needed) +
            " edges; call make_maximal_outerplanar first"));
    }

    outer::dissection triangles_;
};

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_MAXIMAL_COPY_HPP
