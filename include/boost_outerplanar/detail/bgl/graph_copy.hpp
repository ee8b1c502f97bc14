// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_GRAPH_COPY_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_GRAPH_COPY_HPP

#include <boost_outerplanar/detail/bgl/map_key.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <boost/concept/assert.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/properties.hpp>

#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::bgl {

/// A `numbered_graph` of a BGL graph, with the way back from numbers to descriptors.
///
/// Every member here reads the caller's graph or index map, which an output map may share its
/// storage with. So a call takes `vertex_descriptors` and `listed_edges` before its first write,
/// and then walks those.
template <typename Graph, typename VertexIndexMap>
class graph_copy : public core::numbered_graph {
    BOOST_CONCEPT_ASSERT((boost::VertexListGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((boost::EdgeListGraphConcept<Graph>));

public:
    /// One of the caller's edges.
    struct listed_edge {
        edge_t<Graph> descriptor;
        id number;  ///< as from `edge_number`
        id source;  ///< the number of the caller's source, which may be our target
    };

    graph_copy(const Graph& g, VertexIndexMap index) : original_(&g), index_(index) {
        BOOST_OUTERPLANAR_ASSERT_INPUT(index, vertex_t<Graph>, index_value, "vertex to an integer");
        number_vertices();
        for (auto [e, last] = edges(g); e != last; ++e)
            list_edge(index_of(source(*e, g)), index_of(target(*e, g)));
    }

    const Graph& original() const { return *original_; }

    /// The caller's index, by which errors name a vertex.
    std::size_t index_of(vertex_t<Graph> v) const {
        using boost::get;
        return static_cast<std::size_t>(get(index_, map_key<VertexIndexMap>(v)));
    }

    /// `none` if `v` is no vertex of the graph.
    id number_of(vertex_t<Graph> v) const { return number_at(index_of(v)); }

    /// The numbers of the caller's source and target.
    edge_ends ends_of(const edge_t<Graph>& e) const {
        return {number_of(source(e, original())), number_of(target(e, original()))};
    }

    /// Calls `visit(descriptor, number)` for each of the caller's vertices. It must not write.
    template <typename Visit>
    void for_each_vertex(Visit visit) const {
        for (auto [v, last] = vertices(original()); v != last; ++v) visit(*v, number_of(*v));
    }

    /// The same for each of the caller's edges.
    template <typename Visit>
    void for_each_edge(Visit visit) const {
        id i = 0;
        for (auto [e, last] = edges(original()); e != last; ++e, ++i) visit(*e, edge_number(i));
    }

    /// The descriptor for each vertex number.
    std::vector<vertex_t<Graph>> vertex_descriptors() const {
        std::vector<vertex_t<Graph>> result(graph().vertex_count);
        for_each_vertex([&](vertex_t<Graph> v, id number) { result[number] = v; });
        return result;
    }

    /// A descriptor for each edge number: the last, where edges are parallel.
    std::vector<edge_t<Graph>> edge_descriptors() const {
        std::vector<edge_t<Graph>> result(graph().edges.size());
        for_each_edge([&](const edge_t<Graph>& e, id number) {
            if (number != none) result[number] = e;
        });
        return result;
    }

    /// All the caller's edges, in the caller's order.
    vector<listed_edge> listed_edges() const {
        vector<listed_edge> result;
        result.reserve(listed_edge_count());
        for_each_edge([&](const edge_t<Graph>& e, id number) {
            result.push_back({e, number, number_of(source(e, original()))});
        });
        return result;
    }

private:
    void number_vertices() {
        const auto [first, last] = vertices(original());
        const auto count = static_cast<std::size_t>(std::distance(first, last));
        set_vertex_count(count);
        vector<bool> taken(count);
        auto v = first;
        for (; v != last && index_of(*v) < count && !taken[index_of(*v)]; ++v)
            taken[index_of(*v)] = true;
        if (v == last) return;

        vector<std::size_t> indices(count);
        v = first;
        for (std::size_t& each : indices) {
            each = index_of(*v);
            ++v;
        }
        set_indices(std::move(indices));
    }

    const Graph* original_;
    VertexIndexMap index_;
};

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_GRAPH_COPY_HPP
