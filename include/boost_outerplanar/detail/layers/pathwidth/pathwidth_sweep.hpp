// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_PATHWIDTH_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_PATHWIDTH_SWEEP_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/dissection.hpp>
#include <boost_outerplanar/detail/layers/pathwidth/dual_pathwidth.hpp>
#include <boost_outerplanar/detail/layers/pathwidth/path_panels.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_sweep.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>
#include <boost_outerplanar/detail/layers/umbrella/arranged_graph.hpp>
#include <boost_outerplanar/detail/layers/umbrella/panels.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::layers::pathwidth {

struct sweep_with_pathwidth {
    sweep drawing;
    id pathwidth = 0;  ///< of the dual tree, once the components are 2-connected
};

/// Biedl's drawing of a graph in outer order, with long faces drawn as they are. O(n).
///
/// The height is at most max(3, 4 pw - 3) if all faces are triangles. Her proof has one case that
/// needs a triangle (see `path_panel_builder::draw_ear`), and is false for some long faces, which
/// cost a row more. For the others, the piece recurrences nearly always win that row back.
inline sweep_with_pathwidth pathwidth_sweep(const compact_graph& original) {
    const umbrella::arranged_graph arranged(original);
    const compact_graph& graph = arranged.graph();
    const outer::dissection faces(graph);
    const id pathwidth = dual_pathwidth(faces);
    const umbrella::panels paths = path_panel_builder(faces, graph).run();
    if (paths.height() + 3 > std::max<id>(6, 4 * pathwidth)) {
        sweep other = pieces::piece_sweep(original);
        if (other.height() < paths.height()) return {std::move(other), pathwidth};
    }
    return {arranged.restore(paths.to_sweep(graph.vertex_count, graph.edge_count())), pathwidth};
}

}  // namespace boost_outerplanar::detail::layers::pathwidth

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_PATHWIDTH_SWEEP_HPP
