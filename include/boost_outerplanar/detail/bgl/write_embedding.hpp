// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_EMBEDDING_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_EMBEDDING_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>

#include <boost/concept/assert.hpp>
#include <boost/property_map/property_map.hpp>

#include <utility>
#include <vector>

namespace boost_outerplanar::detail::bgl {

/// Fills the caller's embedding from one of the simple `copy`. Parallel edges lie side by side,
/// and each loop is listed twice in a row, as Boyer-Myrvold lists it.
template <typename Graph, typename VertexIndexMap, typename Embedding>
void write_embedding(const graph_copy<Graph, VertexIndexMap>& copy, const rotation_system& rotation,
                     Embedding embedding) {
    BOOST_CONCEPT_ASSERT((boost::ReadablePropertyMapConcept<Embedding, vertex_t<Graph>>));
    std::vector<std::pair<edge_t<Graph>, id>> listed;
    listed.reserve(copy.graph().edges.size());
    copy.for_each_edge([&](const edge_t<Graph>& e, id number) { listed.emplace_back(e, number); });
    const buckets<id> bundles(copy.graph().edge_count(), [&](auto add) {
        for (id i = 0; i < count_of(listed); ++i) {
            if (listed[i].second != none) add(listed[i].second, i);
        }
    });
    copy.for_each_vertex([&](vertex_t<Graph> vertex, id v) {
        auto& around = embedding[vertex];
        around.clear();
        rotation.for_each_around(v, [&](id dart) {
            const auto bundle = bundles[edge_of(dart)];
            for (id i = 0; i < bundle.size(); ++i)
                around.push_back(listed[bundle[dart % 2 == 0 ? i : bundle.size() - 1 - i]].first);
        });
    });
    for (const auto& [e, number] : listed) {
        if (number != none) continue;
        auto& around = embedding[source(e, copy.original())];
        around.push_back(e);
        around.push_back(e);
    }
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_EMBEDDING_HPP
