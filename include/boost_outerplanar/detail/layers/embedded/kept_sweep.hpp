// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_KEPT_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_KEPT_SWEEP_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/lenses.hpp>
#include <boost_outerplanar/detail/layers/embedded/lowest_sweep.hpp>
#include <boost_outerplanar/detail/layers/exact/least_sweep.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>
#include <boost_outerplanar/search_budget.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// Like `lowest_sweep`, but the graph may have parallel edges if `merge_side_by_side` has left
/// them. Its edges ascend by their ends.
inline bounded_sweep kept_sweep(const compact_graph& graph, const plane_embedding& plane) {
    if (find_parallel_edge(graph) == none)
        return lowest_sweep(graph, plane.rotation, plane.outer_darts);
    vector<id> outer_darts;
    bool are_binding = true;
    for (const component_face& face : widest_outer_faces(graph, plane)) {
        outer_darts.push_back(face.dart);
        are_binding = are_binding && face.is_binding();
    }
    const lenses split(graph, plane.rotation, outer_darts);
    const plane_embedding& rest = split.rest_embedding();
    bounded_sweep best = lowest_sweep(split.rest(), rest.rotation, rest.outer_darts);
    best.drawing = split.put_back(std::move(best.drawing));

    // A drawing of the whole contains one of the rest, with the same outer faces. Whichever face
    // is outside, some lens has a vertex between its ends.
    best.lower_bound = std::max<id>(are_binding ? best.lower_bound : 0, 3);
    search_budget polishing;
    polishing.work = 20'000 * std::uint64_t{std::min<id>(graph.edge_count(), 256)};
    exact::height_minimizer(graph, best, polishing, {})
        .keeping(plane.rotation, binding_outer_darts(graph, plane))
        .run();
    return best;
}

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_KEPT_SWEEP_HPP
