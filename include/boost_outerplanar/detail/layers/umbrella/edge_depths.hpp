// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_EDGE_DEPTHS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_EDGE_DEPTHS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/dissection.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/umbrella/depths.hpp>

#include <cstdint>

namespace boost_outerplanar::detail::layers::umbrella {

/// For each outer edge of a maximal outerplanar graph the depth rooted at it, and for each chord
/// the depth of the piece that lies beyond it, seen from the side `root`.
inline vector<std::uint8_t> edge_depths(const umbrella_depths& depths, id edge_count, id root) {
    const outer::dissection& faces = depths.faces();
    vector<std::uint8_t> depth(edge_count, 0);
    if (root == none) return depth;
    for (id side = 0; side < faces.side_count(); ++side) {
        if (faces.is_outer(side) || side == faces.last_side(faces.face(side)))
            depth[faces.edge(side)] = depths.behind(side).depth();
    }
    // That took the piece under each arch. Of the arches over the root, it is the one above.
    for (id arch = faces.last_side(faces.face(root)); !faces.is_outer(arch);
         arch = faces.last_side(faces.face(faces.twin(arch))))
        depth[faces.edge(arch)] = depths.beyond(arch).depth();
    return depth;
}

}  // namespace boost_outerplanar::detail::layers::umbrella

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_EDGE_DEPTHS_HPP
