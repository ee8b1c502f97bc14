// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_SUBGRAPH_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_SUBGRAPH_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/slice.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

namespace boost_outerplanar::detail::graph {

/// Some edges of a graph, with their ends, as a graph of their own.
struct subgraph {
    compact_graph graph;
    vector<id> vertex;  ///< the original of each vertex
    vector<id> edge;    ///< the original of each edge

    /// Gives each vertex `v` the number `new_vertex[v]`, and sorts the edges. The graph must be
    /// simple.
    void renumber(const vector<id>& new_vertex) {
        move(edge, detail::renumber(graph, new_vertex));
        move(vertex, new_vertex);
    }

private:
    static void move(vector<id>& items, const vector<id>& new_place) {
        const vector<id> old = items;
        for (id i = 0; i < count_of(old); ++i) items[new_place[i]] = old[i];
    }
};

/// Cuts subgraphs out of one graph, each in time by its own size.
class subgraph_cutter {
public:
    explicit subgraph_cutter(const compact_graph& whole)
        : whole_(whole), number_(whole.vertex_count, none) {}

    /// The edges keep their order and direction. Vertices are numbered as they first occur.
    subgraph operator()(slice<id> edges) {
        subgraph part;
        part.edge.insert(part.edge.end(), edges.begin(), edges.end());
        part.graph.edges.reserve(part.edge.size());
        const auto number = [&](id v) {
            if (number_[v] == none) {
                number_[v] = part.graph.vertex_count++;
                part.vertex.push_back(v);
            }
            return number_[v];
        };
        for (const id e : edges)
            part.graph.edges.push_back(
                {number(whole_.edges[e].source), number(whole_.edges[e].target)});
        for (const id v : part.vertex) number_[v] = none;
        return part;
    }

private:
    const compact_graph& whole_;
    vector<id> number_;
};

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_SUBGRAPH_HPP
