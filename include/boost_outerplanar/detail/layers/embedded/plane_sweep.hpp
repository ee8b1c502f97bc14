// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PLANE_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PLANE_SWEEP_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/kernel_sweep.hpp>
#include <boost_outerplanar/detail/layers/embedded/part_sweep.hpp>
#include <boost_outerplanar/detail/layers/embedded/part_table.hpp>
#include <boost_outerplanar/detail/layers/embedded/profiles.hpp>
#include <boost_outerplanar/detail/layers/embedded/reduction.hpp>
#include <boost_outerplanar/detail/layers/embedded/shortlist.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// An outer corner at the end of the highest way into `part`: a good root for another drawing.
inline id far_corner(const part_table& made, id part) {
    while (made.is_chain(part)) {
        const part_table::chain& whole = made[part];
        if (whole.kind == joint::web) {
            part = made.web_of(whole).part[goal_of(made.web_of(whole), made)];
            continue;
        }
        const slice<id> links = made.links_of(whole);
        if (whole.kind == joint::inward) {
            const part_table::chain& inner = made[links[0]];
            return inner.kind == joint::based ? reversed(inner.base) : made.links_of(inner)[0];
        }
        if (whole.kind > joint::slide) {
            part = links[1];
            continue;
        }
        if (whole.kind == joint::slide && links.size() == 2) return reversed(links[0]);
        part = links[(links.size() - 1) / 2];
        for (const id link : links) {
            // Of two that weigh the same, the later chain is the deeper.
            if (made.is_chain(link) &&
                std::pair(made.weight(link), link) > std::pair(made.weight(part), part))
                part = link;
        }
    }
    return part;
}

/// A plane graph as one branch, or else as a kernel.
struct reduced_graph {
    part_table made;
    id whole = none;
    kernel core;

    /// Webs of up to `most_edges` become parts.
    reduced_graph(const compact_graph& graph, const rotation_system& rotation, id outer_dart,
                  bool keeps_root, id most_edges, profiles& known)
        : made(rotation.dart_count(), known) {
        reduction reduced(graph, rotation, outer_dart, keeps_root, made);
        if (reduced.whole() == none && most_edges > 0)
            reduced.reduce_webs(web_sites(graph, rotation, outer_dart), most_edges);
        whole = reduced.whole();
        if (whole == none) core = reduced.take_kernel();
    }

    /// Of the branch.
    id height() const { return static_cast<id>(made.height(whole, posture::open)); }
};

/// Offers `found` drawings of a connected plane graph that has an edge, with the face of
/// `outer_dart` outside.
///
/// A first reduction has no root, and tells whether there is a kernel. If not, every other root is
/// the far end of the reduction before, and the rest are spread over the outer face.
inline void draw_plane(const compact_graph& graph, const rotation_system& rotation, id outer_dart,
                       profiles& known, shortlist& found) {
    const bool is_small = graph.edge_count() <= 4'000;
    const id attempts = is_small ? 8 : graph.edge_count() <= 100'000 ? 2 : 1;
    vector<id> rim;
    if (is_small) rotation.for_each_on_face(outer_dart, [&](id dart) { rim.push_back(dart); });

    // A kernel has better sweeps than a web, so a mesh that dominates the graph should stay one.
    const id most_edges = std::clamp<id>(graph.edge_count() / 16, 24, 256);
    const auto offer = [&](const reduced_graph& reduced) {
        if (reduced.whole == none)
            kernel_sweeper(graph, reduced.core, reduced.made, found).run();
        else if (found.wants(reduced.height()))
            found.add(branch_sweep(graph, reduced.made, reduced.whole));
    };
    id root = outer_dart;
    id height_without_root = none;
    bool has_webs = false;
    for (id attempt = 0; attempt <= attempts && !found.is_done(); ++attempt) {
        if (attempt % 2 == 1 && attempt > 1) root = rim[rim.size() * attempt / (attempts + 1)];
        const reduced_graph reduced(graph, rotation, root, attempt > 0, most_edges, known);
        has_webs = reduced.made.has_webs();

        // The first is seldom the lowest, so it is laid out only once that is known.
        if (attempt == 0 && reduced.whole != none && reduced.height() > found.enough())
            height_without_root = reduced.height();
        else
            offer(reduced);
        if (reduced.whole == none) break;
        root = far_corner(reduced.made, reduced.whole);
    }
    if (found.is_done()) return;
    if (height_without_root < found.height())
        offer({graph, rotation, outer_dart, false, most_edges, known});
    if (is_small && has_webs) offer({graph, rotation, outer_dart, false, 0, known});
}

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PLANE_SWEEP_HPP
