// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_NEST_COMPONENTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_NEST_COMPONENTS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/component_range.hpp>
#include <boost_outerplanar/detail/graph/outer/dissection.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/umbrella/depths.hpp>

#include <algorithm>

namespace boost_outerplanar::detail::layers::umbrella {

/// New numbers for a graph in outer order, such that one handle can run through all components:
/// each lies under the side in which the handle leaves the one before. No edges cross, and each
/// component keeps its cyclic order. The umbrella depth of the whole is then at most one more than
/// that of the deepest component. O(n).
///
///     .-----------------------------.       the handle enters component a
///     |     .-----------------.     |       it leaves a
///     |     |    .-------.    |     |       it enters b
///     a--a--a    b---b---b    a--a--a
inline vector<id> nest_components(const compact_graph& graph) {
    vector<id> position(graph.vertex_count);
    id front = 0;
    id back = graph.vertex_count;
    // Going around the component from `first`, the handle leaves it after `last_in_front`.
    const auto place = [&](const outer::component_range& component, id first, id last_in_front) {
        const id size = component.vertex_count();
        const id in_front = (last_in_front + size - first) % size + 1;
        back -= size - in_front;
        for (id i = 0; i < size; ++i) {
            const id v = component.first_vertex + (first - component.first_vertex + i) % size;
            position[v] = i < in_front ? front++ : back + (i - in_front);
        }
    };

    const outer::dissection faces(graph);
    const umbrella_depths depths(faces);
    const auto place_polygon = [&](const outer::dissection::polygon& polygon,
                                   umbrella_parts parts) {
        const id root = depths.best_root(polygon, parts);
        const id exit = depths.follow_handle(root, parts, [](const umbrella_face&) {});
        place(polygon.component, faces.head(root), faces.tail(exit));
    };
    // Only the outermost component gets the fans, so it is the one that suffers most without them.
    const outer::dissection::polygon* outermost = nullptr;
    id worst = 0;
    for (const outer::dissection::polygon& polygon : faces.polygons()) {
        const id without_fans =
            depths.behind(depths.best_root(polygon, handle_part)).left_over(handle_part);
        if (without_fans >= worst) outermost = &polygon;
        worst = std::max(worst, without_fans);
    }
    if (outermost != nullptr) place_polygon(*outermost, whole_umbrella);
    for (const outer::dissection::polygon& polygon : faces.polygons()) {
        if (&polygon != outermost) place_polygon(polygon, handle_part);
    }
    outer::for_each_component_range(graph, [&](const outer::component_range& component) {
        if (component.vertex_count() <= 2)
            place(component, component.first_vertex, component.first_vertex);
    });
    return position;
}

}  // namespace boost_outerplanar::detail::layers::umbrella

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_NEST_COMPONENTS_HPP
