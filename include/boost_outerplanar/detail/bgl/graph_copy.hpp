// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_GRAPH_COPY_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_GRAPH_COPY_HPP

#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/vertex_numbering.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/concept/assert.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/properties.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::bgl {

/// The caller's graph as a `compact_graph`, with the way back from numbers to descriptors.
///
/// At first the copy has the edges as they come, loops and parallel edges too. `simplify` and
/// `renumber` change the numbers, and every other member then speaks of the new ones.
template <typename Graph, typename VertexIndexMap>
class graph_copy {
    BOOST_CONCEPT_ASSERT((boost::VertexListGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((boost::EdgeListGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((boost::ReadablePropertyMapConcept<VertexIndexMap, vertex_t<Graph>>));

public:
    graph_copy(const Graph& g, VertexIndexMap index) : original_(&g), numbering_(g, index) {
        graph_.vertex_count = numbering_.count();
        graph_.edges.reserve(2 * std::size_t{graph_.vertex_count});
        for (auto [e, last] = edges(g); e != last; ++e) {
            check_size(graph_.edges.size() + 1, "edges");
            graph_.edges.push_back({numbering_(source(*e, g)), numbering_(target(*e, g))});
        }
    }

    const Graph& original() const { return *original_; }
    const compact_graph& graph() const { return graph_; }

    /// Makes the copy simple and sorted.
    void simplify() {
        if (!is_simple_) follow(edge_number_, detail::simplify(graph_));
        is_simple_ = true;
    }

    /// Gives each vertex `v` the number `new_vertex[v]`, and makes the copy simple and sorted.
    void renumber(vector<id> new_vertex) {
        follow(edge_number_, detail::renumber(graph_, new_vertex));
        follow(vertex_number_, std::move(new_vertex));
        is_simple_ = true;
    }

    /// `none` if `v` is no vertex of the graph.
    id number_of(vertex_t<Graph> v) const { return number_at(index_of(v)); }

    /// The same, by the caller's index.
    id number_at(std::size_t index) const {
        const id first = numbering_.at_index(index);
        return first == none || vertex_number_.empty() ? first : vertex_number_[first];
    }

    /// The caller's index, by which errors name a vertex.
    std::size_t index_of(vertex_t<Graph> v) const { return numbering_.index_of(v); }

    /// Calls `visit(descriptor, number)` for each of the caller's vertices.
    template <typename Visit>
    void for_each_vertex(Visit visit) const {
        for (auto [v, last] = vertices(original()); v != last; ++v) visit(*v, number_of(*v));
    }

    /// Calls `visit(descriptor, number)` for each of the caller's edges. Once the copy is simple,
    /// parallel edges share a number and loops have `none`.
    template <typename Visit>
    void for_each_edge(Visit visit) const {
        id i = 0;
        for (auto [e, last] = edges(original()); e != last; ++e, ++i)
            visit(*e, is_simple_ ? edge_number_[i] : i);
    }

    /// The descriptor for each vertex number.
    std::vector<vertex_t<Graph>> vertex_descriptors() const {
        std::vector<vertex_t<Graph>> result(graph_.vertex_count);
        for_each_vertex([&](vertex_t<Graph> v, id number) { result[number] = v; });
        return result;
    }

    /// A descriptor for each edge number: the last, where edges are parallel.
    std::vector<edge_t<Graph>> edge_descriptors() const {
        std::vector<edge_t<Graph>> result(graph_.edges.size());
        for_each_edge([&](const edge_t<Graph>& e, id number) {
            if (number != none) result[number] = e;
        });
        return result;
    }

    /// The numbered edges as an error carries them.
    std::vector<index_pair> index_pairs(const vector<id>& edge_numbers) const {
        const std::vector<vertex_t<Graph>> vertex = vertex_descriptors();
        std::vector<index_pair> result;
        result.reserve(edge_numbers.size());
        for (const id e : edge_numbers) {
            result.emplace_back(index_of(vertex[graph_.edges[e].source]),
                                index_of(vertex[graph_.edges[e].target]));
        }
        return result;
    }

private:
    /// Composes two renumberings; an empty `numbers` stands for the identity.
    static void follow(vector<id>& numbers, vector<id> change) {
        if (numbers.empty()) {
            numbers = std::move(change);
            return;
        }
        for (id& number : numbers) {
            if (number != none) number = change[number];
        }
    }

    const Graph* original_;
    vertex_numbering<Graph, VertexIndexMap> numbering_;
    compact_graph graph_;
    vector<id> vertex_number_;
    vector<id> edge_number_;
    bool is_simple_ = false;
};

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_GRAPH_COPY_HPP
