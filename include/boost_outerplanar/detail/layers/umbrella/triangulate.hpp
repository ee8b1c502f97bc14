// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_TRIANGULATE_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_TRIANGULATE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/dissection.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/umbrella/depths.hpp>
#include <boost_outerplanar/detail/layers/umbrella/walk_system.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::layers::umbrella {

/// Collects the edges that cut each face of an umbrella system into a strip of triangles from its
/// base to its exit. The strip is a stretch of the handle, or of the fan, that passes through.
///
///           o---o---o
///     base  | \ | \ |  exit
///           o---o---o
struct strip_cutter : no_system_events {
    const outer::dissection& faces;
    vector<edge_ends> added;

    void face(const umbrella_face& at) {
        id first = faces.next(at.base);
        id last = faces.previous(at.base);
        for (id left = faces.face_size(faces.face(at.base)); left > 3; --left) {
            if (last == at.exit || (first != at.exit && left % 2 == 0)) {
                first = faces.next(first);
            } else {
                last = faces.previous(last);
            }
            add(faces.tail(first), faces.head(last));
        }
    }

    void add(id a, id b) { added.push_back({std::min(a, b), std::max(a, b)}); }
};

/// The edges, each with `source < target`, that make each component of a graph in outer order
/// maximal outerplanar. Of all that keep this order, they give the least free umbrella depth. O(n).
inline vector<edge_ends> triangulating_edges(const compact_graph& graph) {
    const outer::dissection faces(graph);
    strip_cutter cutter{{}, faces, {}};
    for (id side = 0; side < faces.side_count(); ++side) {
        if (faces.edge(side) == none) cutter.add(faces.tail(side), faces.head(side));
    }
    const umbrella_depths depths(faces);
    system_walker walker(depths, cutter);
    for (const outer::dissection::polygon& polygon : faces.polygons())
        walker.walk(depths.best_root(polygon));
    return std::move(cutter.added);
}

}  // namespace boost_outerplanar::detail::layers::umbrella

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_TRIANGULATE_HPP
