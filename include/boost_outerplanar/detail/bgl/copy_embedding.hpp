// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_COPY_EMBEDDING_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_COPY_EMBEDDING_HPP

#include <boost_outerplanar/detail/bgl/edge_finder.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/page/grid.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <string>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::bgl {

/// The edges round each vertex of `drawing`, which was copied from `g`. Throws `foreign_embedding`.
template <typename Graph, typename Embedding>
buckets<id> copy_embedding(const Graph& g, Embedding embedding, const page::grid& drawing) {
    const auto [first_edge, last_edge] = edges(g);
    const std::vector<edge_t<Graph>> descriptor(first_edge, last_edge);
    const buckets<id> incident = incident_edges(drawing.graph);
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
