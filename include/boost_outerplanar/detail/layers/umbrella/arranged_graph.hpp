// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_ARRANGED_GRAPH_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_ARRANGED_GRAPH_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>
#include <boost_outerplanar/detail/layers/umbrella/arrange_branches.hpp>

#include <utility>

namespace boost_outerplanar::detail::layers::umbrella {

/// A graph in the outer order that `arrange_branches` chooses, with the way back to its own.
class arranged_graph {
public:
    /// `original` must be in outer order, and outlive this.
    explicit arranged_graph(const compact_graph& original) : original_(original) {
        auto position = arrange_branches(original, embedding_is::free);
        if (!position) return;
        new_vertex_ = std::move(*position);
        arranged_ = original;
        old_edge_ = inverse(renumber(arranged_, new_vertex_));
    }

    const compact_graph& graph() const { return new_vertex_.empty() ? original_ : arranged_; }

    /// Turns a sweep of `graph()` into one of the original.
    sweep restore(sweep drawing) const {
        if (new_vertex_.empty()) return drawing;
        const vector<id> layer = drawing.layer;
        for (id v = 0; v < original_.vertex_count; ++v) drawing.layer[v] = layer[new_vertex_[v]];
        for (id& e : drawing.order) e = old_edge_[e];
        return drawing;
    }

private:
    const compact_graph& original_;
    compact_graph arranged_;
    vector<id> new_vertex_;
    vector<id> old_edge_;
};

}  // namespace boost_outerplanar::detail::layers::umbrella

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_ARRANGED_GRAPH_HPP
