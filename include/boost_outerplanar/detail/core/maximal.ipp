// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_MAXIMAL_IPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_MAXIMAL_IPP

#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/core/umbrella_root.hpp>
#include <boost_outerplanar/detail/graph/maximal_edge_count.hpp>
#include <boost_outerplanar/detail/graph/outer/dissection.hpp>
#include <boost_outerplanar/detail/layers/umbrella/augmentation.hpp>
#include <boost_outerplanar/detail/layers/umbrella/depths.hpp>
#include <boost_outerplanar/detail/layers/umbrella/edge_depths.hpp>
#include <boost_outerplanar/detail/layers/umbrella/walk_system.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <utility>

namespace boost_outerplanar::detail::core {

vector<edge_ends> maximal_completion(numbered_graph& copy, bool keeps_embedding) {
    using umbrella::embedding_is;
    return umbrella::plan_augmentation(copy,
                                       keeps_embedding ? embedding_is::kept : embedding_is::free);
}

/// The triangles of a graph in outer order. Throws `not_maximal_outerplanar`.
inline outer::dissection require_maximal(const compact_graph& graph) {
    const std::size_t needed = maximal_edge_count(graph.vertex_count);
    if (graph.edges.size() == needed) return outer::dissection(graph);
    BOOST_THROW_EXCEPTION(not_maximal_outerplanar(
        "the graph is not maximal outerplanar: it has " + std::to_string(graph.edges.size()) +
        " of " + std::to_string(needed) + " edges; call make_maximal_outerplanar first"));
}

vector<dual_triangle> dual_triangles(const compact_graph& graph) {
    const outer::dissection faces = require_maximal(graph);
    vector<dual_triangle> triangles(faces.face_count());
    for (id face = 0; face < faces.face_count(); ++face) {
        const id first = faces.first_side(face);
        const id arch = faces.last_side(face);
        triangles[face] = {
            {faces.tail(first), faces.tail(first + 1), faces.tail(arch)}, none, none};
        if (faces.is_outer(arch)) continue;
        triangles[face].chord = faces.edge(arch);
        triangles[face].neighbour = faces.face(faces.twin(arch));
    }
    return triangles;
}

edge_depth_table depth_table(const numbered_graph& copy, std::optional<edge_ends> root) {
    const outer::dissection faces = require_maximal(copy.graph());
    const umbrella::umbrella_depths depths(faces);
    const id side = root_side(copy, depths, root);
    return {umbrella::edge_depths(depths, copy.graph().edge_count(), side),
            side == none ? 0 : id{depths.behind(side).depth()}};
}

/// Lists the events of a `system_walker` in terms of vertices, edges and triangles.
struct umbrella_event_list {
    using kind = umbrella_event::kind;

    const umbrella::umbrella_depths& depths;
    vector<umbrella_event> events;

    void start(id cap) {
        events.push_back({kind::start, depths.faces().edge(cap), depths.behind(cap).depth()});
    }

    void face(const umbrella::umbrella_face& at) {
        const outer::dissection& faces = depths.faces();
        events.push_back({(at.parts & umbrella::handle_part) != 0 ? kind::handle : kind::fan,
                          faces.face(at.base),
                          faces.head(at.base, at.parts == umbrella::first_fan_part)});
    }

    void anchor(id side) { events.push_back({kind::anchor, depths.faces().edge(side)}); }
    void finish() { events.push_back({kind::finish}); }
};

vector<umbrella_event> umbrella_events(const numbered_graph& copy, std::optional<edge_ends> root) {
    const outer::dissection faces = require_maximal(copy.graph());
    const umbrella::umbrella_depths depths(faces);
    const id side = root_side(copy, depths, root);
    if (side == none) return {};
    struct : umbrella::no_system_events {
        std::size_t count = 0;
        void start(id /*cap*/) { ++count; }
    } umbrellas;
    umbrella::system_walker(depths, umbrellas).walk(side);
    umbrella_event_list list{depths, {}};
    list.events.reserve(faces.face_count() + 3 * umbrellas.count);
    umbrella::system_walker(depths, list).walk(side);
    return std::move(list.events);
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_MAXIMAL_IPP
