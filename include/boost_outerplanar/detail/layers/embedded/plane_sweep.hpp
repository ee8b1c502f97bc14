// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PLANE_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PLANE_SWEEP_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/kernel_sweep.hpp>
#include <boost_outerplanar/detail/layers/embedded/profiles.hpp>
#include <boost_outerplanar/detail/layers/embedded/reduction.hpp>
#include <boost_outerplanar/detail/layers/embedded/shortlist.hpp>
#include <boost_outerplanar/detail/layers/embedded/strand_sweep.hpp>
#include <boost_outerplanar/detail/layers/embedded/strands.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// An outer corner at the end of the highest way into `strand`: a good root for another drawing.
inline id far_corner(const strands& made, id strand) {
    while (made.is_chain(strand)) {
        const strands::chain& whole = made[strand];
        const slice<id> links = made.links_of(whole);
        if (whole.kind == joint::inward) {
            const strands::chain& inner = made[links[0]];
            return inner.kind == joint::based ? reversed(inner.base) : made.links_of(inner)[0];
        }
        if (whole.kind > joint::slide) {
            strand = links[1];
            continue;
        }
        if (whole.kind == joint::slide && links.size() == 2) return reversed(links[0]);
        const auto weight = [&](id link) {
            if (!made.is_chain(link)) return std::pair(0, 0);
            return std::pair(made.height(link, posture::open), made.height(link, posture::through));
        };
        strand = links[(links.size() - 1) / 2];
        for (const id link : links) {
            if (weight(link) > weight(strand)) strand = link;
        }
    }
    return strand;
}

/// Offers `found` drawings of a connected plane graph that has an edge, with the face of
/// `outer_dart` outside.
///
/// A first reduction has no root, and tells whether there is a kernel. If not, every other root is
/// the far end of the reduction before, and the rest are spread over the outer face.
inline void draw_plane(const compact_graph& graph, const rotation_system& rotation, id outer_dart,
                       profiles& known, shortlist& found) {
    vector<id> rim;
    const id attempts = graph.edge_count() <= 4'000 ? 8 : graph.edge_count() <= 100'000 ? 2 : 1;
    if (attempts > 2) rotation.for_each_on_face(outer_dart, [&](id dart) { rim.push_back(dart); });
    id root = outer_dart;
    for (id attempt = 0; attempt <= attempts && !found.is_done(); ++attempt) {
        if (attempt % 2 == 1 && attempt > 1) root = rim[rim.size() * attempt / (attempts + 1)];
        strands made(rotation.dart_count(), known);
        const auto [whole, core] = reduction(graph, rotation, root, attempt > 0, made).result();
        if (whole == none) return void(kernel_sweeper(graph, core, made, found));
        const auto height = static_cast<id>(made.height(whole, posture::open));
        if (found.wants(height) && (attempt > 0 || height <= found.enough()))
            found.add(branch_sweep(graph, made, whole));
        root = far_corner(made, whole);
    }
}

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PLANE_SWEEP_HPP
