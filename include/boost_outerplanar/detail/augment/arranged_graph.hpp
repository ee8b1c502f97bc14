// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_AUGMENT_ARRANGED_GRAPH_HPP
#define BOOST_OUTERPLANAR_DETAIL_AUGMENT_ARRANGED_GRAPH_HPP

#include <boost_outerplanar/detail/augment/arrange_branches.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/flat_array.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/sweep/sweep.hpp>

#include <utility>

namespace boost_outerplanar::detail {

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
        const flat_array<id> layer = drawing.layer;
        for (id v = 0; v < original_.vertex_count; ++v) drawing.layer[v] = layer[new_vertex_[v]];
        for (id& e : drawing.order) e = old_edge_[e];
        return drawing;
    }

private:
    const compact_graph& original_;
    compact_graph arranged_;
    flat_array<id> new_vertex_;
    flat_array<id> old_edge_;
};

}  // namespace boost_outerplanar::detail

#endif  // BOOST_OUTERPLANAR_DETAIL_AUGMENT_ARRANGED_GRAPH_HPP
