// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_SHORT_CHAINS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_SHORT_CHAINS_HPP

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

namespace boost_outerplanar::detail::layers::planar {

/// A connected simple graph with each *chain*, a path of vertices of degree two, contracted to one
/// vertex. A chain that returns to where it began keeps two, so the graph stays simple.
///
/// Any drawing of it gives one of the whole graph on the same layers: the bar of a vertex with two
/// edges can be cut into a horizontal path. The converse fails where a chain has to wind.
class short_chains {
public:
    /// The graph must not be a cycle.
    explicit short_chains(const compact_graph& whole)
        : whole_(whole),
          arcs_(make_adjacency(whole)),
          new_vertex_(whole.vertex_count, none),
          is_contracted_(whole.edges.size()) {
        for (id v = 0; v < whole.vertex_count; ++v) {
            if (is_on_chain(v)) continue;
            new_vertex_[v] = graph_.vertex_count++;
            for (const arc out : arcs_[v]) {
                if (is_on_chain(out.target) && new_vertex_[out.target] == none) contract(v, out);
            }
        }
        for (id e = 0; e < whole.edge_count(); ++e) {
            if (is_contracted_[e]) continue;
            graph_.edges.push_back(
                {new_vertex_[whole.edges[e].source], new_vertex_[whole.edges[e].target]});
            old_edge_.push_back(e);
        }
    }

    const compact_graph& graph() const { return graph_; }

    /// The edges of a chain follow the first edge of the vertex that stands for it.
    sweep lengthened(const sweep& drawing) const {
        sweep result;
        for (const id v : new_vertex_) result.layer.push_back(drawing.layer[v]);
        vector<bool> is_due = is_contracted_;
        for (const id short_edge : drawing.order) {
            const id e = old_edge_[short_edge];
            result.order.push_back(e);
            for (const id end : {whole_.edges[e].source, whole_.edges[e].target}) {
                for (arc at{end, e}; is_on_chain(at.target) && is_due[after(at).edge];) {
                    at = after(at);
                    is_due[at.edge] = false;
                    result.order.push_back(at.edge);
                }
            }
        }
        return result;
    }

private:
    bool is_on_chain(id v) const { return arcs_[v].size() == 2; }

    arc after(arc in) const {
        return arcs_[in.target][arcs_[in.target][0].edge == in.edge ? 1 : 0];
    }

    void contract(id start, arc first) {
        new_vertex_[first.target] = graph_.vertex_count++;
        for (arc at = after(first); is_on_chain(at.target); at = after(at)) {
            if (after(at).target == start)
                ++graph_.vertex_count;
            else
                is_contracted_[at.edge] = true;
            new_vertex_[at.target] = graph_.vertex_count - 1;
        }
    }

    const compact_graph& whole_;
    adjacency arcs_;
    compact_graph graph_;
    vector<id> new_vertex_;
    vector<id> old_edge_;
    vector<bool> is_contracted_;
};

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_SHORT_CHAINS_HPP
