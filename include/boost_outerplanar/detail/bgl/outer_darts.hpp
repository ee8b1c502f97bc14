// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_OUTER_DARTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_OUTER_DARTS_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/kept_embedding.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/errors.hpp>
#include <boost_outerplanar/outer_face.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::bgl {

// The faces that a caller names. Each function throws `invalid_outer_face`. They compare
// descriptors, so that no map is asked about a vertex that the graph lacks.

/// The first dart from `root` to `next`.
inline id dart_between(const core::numbered_graph& copy, const rotation_system& rotation, id root,
                       id next) {
    if (root == none || next == none)
        BOOST_THROW_EXCEPTION(
            invalid_outer_face("the outer face names a vertex that the graph lacks"));
    id found = none;
    rotation.for_each_around(root, [&](id dart) {
        if (found == none && head_of(copy.graph(), dart) == next) found = dart;
    });
    if (found != none) return found;
    BOOST_THROW_EXCEPTION(invalid_outer_face(
        "the outer face must be named by two different, adjacent vertices, which " +
        std::to_string(copy.caller_index(root)) + " and " +
        std::to_string(copy.caller_index(next)) + " are not"));
}

template <typename Graph, typename VertexIndexMap, typename Vertex>
id outer_dart(const graph_copy<Graph, VertexIndexMap>& copy, const rotation_system& rotation,
              const outer_face<Vertex>& face) {
    id root = none;
    id next = none;
    copy.for_each_vertex([&](vertex_t<Graph> vertex, id v) {
        if (vertex == static_cast<vertex_t<Graph>>(face.root)) root = v;
        if (vertex == static_cast<vertex_t<Graph>>(face.next)) next = v;
    });
    return dart_between(copy, rotation, root, next);
}

/// The darts from each even place in `ends` to the next, of which a component may have only one.
inline vector<id> darts_between(const core::numbered_graph& copy, const rotation_system& rotation,
                                const vector<id>& ends) {
    if (ends.size() == 2) return {dart_between(copy, rotation, ends[0], ends[1])};
    const components all(copy.graph());
    vector<id> root_of(all.count, none);
    vector<id> darts;
    for (id i = 0; i < count_of(ends); i += 2) {
        darts.push_back(dart_between(copy, rotation, ends[i], ends[i + 1]));
        const id earlier = std::exchange(root_of[all.of[ends[i]]], ends[i]);
        if (earlier == none) continue;
        BOOST_THROW_EXCEPTION(
            invalid_outer_face("two outer faces are named in one component, at vertices " +
                               std::to_string(copy.caller_index(earlier)) + " and " +
                               std::to_string(copy.caller_index(ends[i]))));
    }
    return darts;
}

/// O(V log k + E) for k faces.
template <typename Graph, typename VertexIndexMap, typename Vertex>
vector<id> outer_darts(const graph_copy<Graph, VertexIndexMap>& copy,
                       const rotation_system& rotation, const outer_faces<Vertex>& faces) {
    using named_vertex = std::pair<vertex_t<Graph>, id>;  // with its place in `ends`
    std::vector<named_vertex> named;
    const auto add = [&](const outer_face<Vertex>& face) {
        const vertex_t<Graph> nothing = boost::graph_traits<Graph>::null_vertex();
        const auto root = static_cast<vertex_t<Graph>>(face.root);
        const auto next = static_cast<vertex_t<Graph>>(face.next);
        if (root == nothing && next == nothing) return;
        named.emplace_back(root, count_of(named));
        named.emplace_back(next, count_of(named));
    };
    add(faces);
    for (const outer_face<Vertex>& face : faces.others) add(face);
    if (named.empty()) return {};

    const auto is_less = [](const named_vertex& a, const named_vertex& b) {
        return std::less<>()(a.first, b.first);
    };
    std::sort(named.begin(), named.end(), is_less);
    vector<id> ends(named.size(), none);
    copy.for_each_vertex([&](vertex_t<Graph> vertex, id v) {
        auto each = std::lower_bound(named.begin(), named.end(), named_vertex(vertex, v), is_less);
        for (; each != named.end() && each->first == vertex; ++each) ends[each->second] = v;
    });
    return darts_between(copy, rotation, ends);
}

inline vector<id> outer_darts(const core::numbered_graph& /*copy*/,
                              const rotation_system& /*rotation*/, no_outer_face /*faces*/) {
    return {};
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_OUTER_DARTS_HPP
