// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SHORT_SPANS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SHORT_SPANS_HPP

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/blocks.hpp>
#include <boost_outerplanar/detail/graph/breadth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/disjoint_sets.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>
#include <boost_outerplanar/detail/styles/uniform/outer_corners.hpp>
#include <boost_outerplanar/detail/styles/uniform/triangle_mesh.hpp>
#include <boost_outerplanar/detail/styles/uniform/wavefront.hpp>

#include <algorithm>
#include <optional>
#include <utility>

namespace boost_outerplanar::detail::styles::uniform {

/// Joins a new vertex to every vertex on the face of `outer`, so that each of them may be a lowest
/// point. Returns the dart to it from one that is far from the others.
inline id add_sink(triangle_mesh& mesh, id outer) {
    vector<id> corners;
    vector<bool> is_outside(mesh.vertex_count());
    do {
        if (!is_outside[mesh.tail(outer)]) corners.push_back(outer);
        is_outside[mesh.tail(outer)] = true;
        outer = mesh.next(outer);
    } while (outer != corners.front());
    const adjacency arcs = make_adjacency(mesh.graph());
    breadth_first_forest search(mesh.vertex_count());
    id source = mesh.tail(outer);
    for (int round = 0; round < 2; ++round) {
        search.run(arcs, {source});
        source = *std::find_if(search.order.rbegin(), search.order.rend(),
                               [&](id v) { return is_outside[v]; });
    }
    triangle_mesh::corner sink = mesh.add_vertex();
    for (const id corner : corners) {
        const id dart = mesh.join(mesh.corner_of(corner), sink);
        if (mesh.tail(dart) == source) outer = dart;
        sink = mesh.corner_of(reversed(dart));
    }
    return outer;
}

/// Makes a connected plane graph biconnected, by cutting off each corner between two blocks.
inline void biconnect(triangle_mesh& mesh) {
    blocks parts(mesh.graph());
    disjoint_sets merged(parts.count);
    for (id dart = 0; dart < mesh.dart_count(); ++dart) {
        const id after = mesh.next(dart);
        const id block = parts.of[edge_of(dart)];
        if (!merged.unite(block, parts.of[edge_of(after)])) continue;
        parts.of.push_back(block);
        mesh.join(mesh.corner_of(dart), mesh.corner_of(mesh.next(after)));
    }
}

/// Levels for the vertices 0, 1, 2, ... that rise along every edge, and along a *real* edge by no
/// more than a given span. These are difference constraints, solved by Bellman and Ford's passes.
class level_solver {
public:
    /// The first `real_count` edges are the real ones. `rank` gives the vertices their numbers.
    level_solver(const compact_graph& graph, id real_count, const vector<id>& rank)
        : all_(graph),
          real_{graph.vertex_count, {graph.edges.begin(), graph.edges.begin() + real_count}} {
        renumber(all_, rank);
        renumber(real_, rank);
    }

    /// Gives up after a few passes, so it can miss a solution.
    std::optional<vector<id>> solve(id span) const {
        vector<id> level(all_.vertex_count, 0);
        for (int pass = 0; pass < 8; ++pass) {
            for (const auto [upper, lower] : all_.edges)
                level[lower] = std::max(level[lower], level[upper] + 1);
            if (level.back() >= all_.vertex_count) break;  // the constraints have gone in a circle
            bool is_settled = true;
            for (auto edge = real_.edges.rbegin(); edge != real_.edges.rend(); ++edge) {
                if (level[edge->target] <= level[edge->source] + span) continue;
                level[edge->source] = level[edge->target] - span;
                is_settled = false;
            }
            if (is_settled) return level;
        }
        return std::nullopt;
    }

private:
    compact_graph all_;
    compact_graph real_;
};

/// A sweep of a plane graph with at least three vertices that has many layers but short edges, none
/// of them horizontal. It suits meshes. Returns nothing unless every edge spans at most `most`.
inline std::optional<sweep> short_span_sweep(const compact_graph& graph,
                                             const plane_embedding& embedding, id most) {
    triangle_mesh mesh(graph, embedding.rotation);
    const id outer = add_sink(
        mesh, join_in_a_row(mesh, outer_corners(graph, embedding.rotation, embedding.outer_darts)));
    biconnect(mesh);
    const wavefront front(mesh, outer);
    const vector<id> rank = inverse(front.order());
    const level_solver solver(mesh.graph(), graph.edge_count(), rank);
    std::optional<vector<id>> levels = solver.solve(most);
    if (!levels) return std::nullopt;
    for (id too_few = 0; most > too_few + 1 + most / 16;) {
        const id span = too_few + (most - too_few + 3) / 4;
        if (auto shorter = solver.solve(span)) {
            levels = std::move(shorter);
            most = span;
        } else {
            too_few = span;
        }
    }
    sweep result{{}, front.edges_from_the_left(graph.edge_count(), rank)};
    for (id v = 0; v < graph.vertex_count; ++v) result.layer.push_back((*levels)[rank[v]]);
    return result;
}

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SHORT_SPANS_HPP
