// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_EDGE_FINDER_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_EDGE_FINDER_HPP

#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/slice.hpp>

#include <boost/graph/graph_traits.hpp>

#include <algorithm>
#include <functional>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::bgl {

template <typename Value>
using less_than = decltype(std::declval<const Value&>() < std::declval<const Value&>());

/// Finds the number of an edge among those of one vertex, without an edge index. It takes
/// logarithmic time if descriptors have `<`, as those of BGL's own graphs do.
template <typename Graph>
class edge_finder {
public:
    edge_finder(const Graph& g, vertex_t<Graph> v, const std::vector<edge_t<Graph>>& descriptor,
                slice<id> incident)
        : g_(g), vertex_(v), descriptor_(descriptor), sorted_(incident.begin(), incident.end()) {
        std::stable_sort(sorted_.begin(), sorted_.end(),
                         [&](id e, id f) { return is_before(descriptor[e], descriptor[f]); });
    }

    /// `none` if it is not among them.
    id find(const edge_t<Graph>& edge) const {
        auto e = std::partition_point(sorted_.begin(), sorted_.end(),
                                      [&](id f) { return is_before(descriptor_[f], edge); });
        e = std::find_if(e, sorted_.end(), [&](id f) {
            // The edges there and back in a directed adjacency_matrix can compare equal.
            return descriptor_[f] == edge && (!boost::is_directed_graph<Graph>::value ||
                                              source(descriptor_[f], g_) == source(edge, g_));
        });
        return e != sorted_.end() ? *e : none;
    }

private:
    vertex_t<Graph> other_end(const edge_t<Graph>& e) const {
        return source(e, g_) == vertex_ ? target(e, g_) : source(e, g_);
    }

    /// The ends come first, since a matrix tells its descriptors apart by nothing else.
    bool is_before(const edge_t<Graph>& e, const edge_t<Graph>& f) const {
        if constexpr (compiles<less_than, vertex_t<Graph>>) {
            if (other_end(e) != other_end(f)) return std::less<>()(other_end(e), other_end(f));
        }
        if constexpr (compiles<less_than, edge_t<Graph>>) return e < f;
        return false;
    }

    const Graph& g_;
    vertex_t<Graph> vertex_;
    const std::vector<edge_t<Graph>>& descriptor_;
    std::vector<id> sorted_;
};

/// The edges at each vertex, without loops.
inline buckets<id> incident_edges(const compact_graph& graph) {
    return {graph.vertex_count, [&](auto add) {
                for (id e = 0; e < graph.edge_count(); ++e) {
                    const auto [a, b] = graph.edges[e];
                    if (a == b) continue;
                    add(a, e);
                    add(b, e);
                }
            }};
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_EDGE_FINDER_HPP
