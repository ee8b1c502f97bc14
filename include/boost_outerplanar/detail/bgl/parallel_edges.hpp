// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_PARALLEL_EDGES_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_PARALLEL_EDGES_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/read_embedding.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::bgl {

/// Whether some edges of the caller's share a number in the simple `copy`.
inline bool has_parallel_edges(const core::numbered_graph& copy) {
    id count = 0;
    for (id i = 0; i < copy.listed_edge_count(); ++i)
        count += copy.edge_number(i) != none ? 1U : 0U;
    return count > copy.graph().edge_count();
}

template <typename Edge>
using edge_comparison = decltype(std::declval<const Edge&>() < std::declval<const Edge&>());

/// Tells apart the descriptors of parallel edges, in a copy that has separated them.
template <typename Graph>
class parallel_edge_finder {
public:
    template <typename Copy>
    explicit parallel_edge_finder(const Copy& copy)
        : g_(copy.original()),
          graph_(copy.graph()),
          descriptor_(copy.edge_descriptors()),
          sorted_(graph_.edges.size()) {
        std::iota(sorted_.begin(), sorted_.end(), id{0});
        for (id e = 0; e < graph_.edge_count();) {
            const auto [first, last] = bundle(graph_.edges[e]);
            if (is_large(first, last)) {
                std::sort(first, last,
                          [&](id a, id b) { return is_less(descriptor_[a], descriptor_[b]); });
            }
            e += static_cast<id>(last - first);
        }
    }

    /// The number of `edge`, which joins `v` and `w`, or `none` if it is not the graph's.
    id number_of(const edge_t<Graph>& edge, id v, id w) {
        auto [first, last] = bundle({std::min(v, w), std::max(v, w)});
        if (last - first == 1) return *first;
        if (is_large(first, last)) {
            first = std::partition_point(first, last,
                                         [&](id e) { return is_less(descriptor_[e], edge); });
        }
        const auto found = std::find_if(first, last, [&](id e) {
            // The edges there and back in a directed adjacency_matrix can compare equal.
            return descriptor_[e] == edge && (!boost::is_directed_graph<Graph>::value ||
                                              source(descriptor_[e], g_) == source(edge, g_));
        });
        return found == last ? none : *found;
    }

private:
    using iterator = vector<id>::iterator;

    /// Descriptors need not have an order. Without one, a bundle takes quadratic time.
    static constexpr bool has_order = compiles<edge_comparison, edge_t<Graph>>;

    static bool is_large(iterator first, iterator last) { return has_order && last - first > 8; }

    static bool is_less([[maybe_unused]] const edge_t<Graph>& a,
                        [[maybe_unused]] const edge_t<Graph>& b) {
        if constexpr (has_order) {
            return a < b;
        } else {
            return false;
        }
    }

    std::pair<iterator, iterator> bundle(edge_ends ends) {
        const auto [first, last] = std::equal_range(
            graph_.edges.begin(), graph_.edges.end(), ends, [](edge_ends a, edge_ends b) {
                return std::pair(a.source, a.target) < std::pair(b.source, b.target);
            });
        return {sorted_.begin() + (first - graph_.edges.begin()),
                sorted_.begin() + (last - graph_.edges.begin())};
    }

    const Graph& g_;
    const compact_graph& graph_;
    std::vector<edge_t<Graph>> descriptor_;
    vector<id> sorted_;  // the edges; those of a large bundle in the order of their descriptors
};

/// Separates the parallel edges of `copy`, and reads the place of each from an embedding that
/// `read_embedding` has accepted. Throws `foreign_embedding` or `non_planar_embedding`.
template <typename Graph, typename VertexIndexMap, typename Embedding>
rotation_system read_parallel_edges(graph_copy<Graph, VertexIndexMap>& copy, Embedding embedding) {
    copy.separate_parallel_edges();
    const compact_graph& graph = copy.graph();
    parallel_edge_finder<Graph> finder(copy);
    rotation_system rotation(graph);
    copy.for_each_vertex([&](vertex_t<Graph> vertex, id v) {
        for (const edge_t<Graph>& edge : embedding[vertex]) {
            const id w = copy.ends_of(edge).opposite(v);
            if (w == v) continue;
            const id e = finder.number_of(edge, v, w);
            if (e == none || rotation.contains(dart_from(graph, v, e))) {
                BOOST_THROW_EXCEPTION(
                    foreign_embedding("the embedding is not this graph's: at vertex " +
                                      std::to_string(copy.index_of(vertex)) +
                                      " it does not list each of the parallel edges once"));
            }
            rotation.append(v, dart_from(graph, v, e));
        }
    });
    if (is_planar_rotation(graph, rotation)) return rotation;
    BOOST_THROW_EXCEPTION(
        non_planar_embedding("the embedding is not planar: its order of the parallel edges forces "
                             "a crossing. Those that lie side by side must come in reversed order "
                             "at their other end"));
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_PARALLEL_EDGES_HPP
