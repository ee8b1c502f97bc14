// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_EMBEDDING_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_EMBEDDING_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>

namespace boost_outerplanar::detail::bgl {

/// Fills the caller's embedding from one of the simple `copy`. Parallel edges lie side by side,
/// and each loop is listed twice in a row, as Boyer-Myrvold lists it.
template <typename Graph, typename VertexIndexMap, typename Embedding>
void write_embedding(const graph_copy<Graph, VertexIndexMap>& copy, const rotation_system& rotation,
                     [[maybe_unused]] Embedding embedding) {
    static_assert(is_output_embedding<Embedding, Graph>,
                  "embedding must be a writable property map from each vertex to a list of "
                  "edges" BOOST_OUTERPLANAR_MAP_HINT);
    if constexpr (!is_dummy<Embedding>) {
        const auto vertex = copy.vertex_descriptors();
        const auto listed = copy.listed_edges();
        const buckets<id> bundles(copy.graph().edge_count(), [&](auto add) {
            for (id i = 0; i < count_of(listed); ++i) {
                if (listed[i].number != none) add(listed[i].number, i);
            }
        });
        for (id v = 0; v < count_of(vertex); ++v) {
            auto& around = embedding[vertex[v]];
            around.clear();
            rotation.for_each_around(v, [&](id dart) {
                const auto bundle = bundles[edge_of(dart)];
                for (id i = 0; i < bundle.size(); ++i)
                    around.push_back(
                        listed[bundle[dart % 2 == 0 ? i : bundle.size() - 1 - i]].descriptor);
            });
        }
        for (const auto& [edge, e, from] : listed) {
            if (e != none) continue;
            auto& around = embedding[vertex[from]];
            around.push_back(edge);
            around.push_back(edge);
        }
    }
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_EMBEDDING_HPP
