// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_COPY_EMBEDDING_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_COPY_EMBEDDING_HPP

#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/page/grid.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <functional>
#include <string>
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

    id find(const edge_t<Graph>& edge) const {
        auto e = std::partition_point(sorted_.begin(), sorted_.end(),
                                      [&](id f) { return is_before(descriptor_[f], edge); });
        e = std::find_if(e, sorted_.end(), [&](id f) { return descriptor_[f] == edge; });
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

/// The edges round each vertex of `drawing`, which was copied from `g`. Throws `foreign_embedding`.
template <typename Graph, typename Embedding>
buckets<id> copy_embedding(const Graph& g, Embedding embedding, const page::grid& drawing) {
    const auto [first_edge, last_edge] = edges(g);
    const std::vector<edge_t<Graph>> descriptor(first_edge, last_edge);
    const buckets<id> incident(drawing.graph.vertex_count, [&](auto add) {
        for (id e = 0; e < drawing.graph.edge_count(); ++e) {
            if (drawing.is_loop(e)) continue;
            add(drawing.graph.edges[e].source, e);
            add(drawing.graph.edges[e].target, e);
        }
    });
    std::vector<std::pair<id, id>> entries;
    std::vector<id> listed_at(descriptor.size(), none);
    id v = 0;
    for (auto [vertex, last] = vertices(g); vertex != last; ++vertex, ++v) {
        const edge_finder<Graph> finder(g, *vertex, descriptor, incident[v]);
        bool is_sound = true;
        for (const edge_t<Graph>& edge : embedding[*vertex]) {
            if (source(edge, g) == target(edge, g)) continue;
            const id e = finder.find(edge);
            is_sound = is_sound && e != none && std::exchange(listed_at[e], v) != v;
            entries.emplace_back(v, e);
        }
        if (is_sound && entries.size() == incident.start(v + 1)) continue;
        BOOST_THROW_EXCEPTION(foreign_embedding(
            "the embedding is not this graph's: it does not list each edge of vertex " +
            std::to_string(drawing.indices[v]) + " once"));
    }
    return {drawing.graph.vertex_count, [&](auto add) {
                for (const auto& [owner, e] : entries) add(owner, e);
            }};
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_COPY_EMBEDDING_HPP
