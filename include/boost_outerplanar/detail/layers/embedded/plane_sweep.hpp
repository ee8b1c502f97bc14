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
#include <boost_outerplanar/detail/layers/embedded/strand_sweep.hpp>
#include <boost_outerplanar/detail/layers/embedded/strands.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <algorithm>
#include <optional>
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

inline id root_attempts(id edge_count) { return edge_count <= 4'000 ? 8 : 2; }

inline id kernel_attempts(id edge_count) { return std::clamp<id>(40'000 / edge_count, 2, 24); }

/// A low drawing of a connected plane graph with an edge, and with the face of `outer_dart`
/// outside. No more is tried once the height is `enough`.
inline sweep plane_sweep(const compact_graph& graph, const rotation_system& rotation,
                         const face_numbers& faces, id outer_dart, id enough, profiles& known) {
    strands best(rotation.dart_count(), known);
    id whole = none;
    std::optional<kernel> core;
    {
        reduction reduced(graph, rotation, faces, outer_dart, false, best);
        whole = reduced.whole();
        if (whole == none) core = reduced.take_kernel();
    }
    if (core)
        return kernel_sweeper(*core, best, kernel_attempts(core->graph.edge_count()), enough)
            .best()
            .to_sweep(graph);

    vector<id> rim;
    rotation.for_each_on_face(outer_dart, [&](id dart) { rim.push_back(dart); });
    const id attempts = root_attempts(graph.edge_count());
    id root = far_corner(best, whole);
    for (id attempt = 0; attempt < attempts; ++attempt) {
        if (static_cast<id>(best.height(whole, posture::open)) <= enough) break;
        if (attempt % 2 == 0 && attempt > 0) root = rim[rim.size() * attempt / attempts];
        strands made(rotation.dart_count(), known);
        const id other = reduction(graph, rotation, faces, root, true, made).whole();
        root = far_corner(made, other);
        if (made.height(other, posture::open) >= best.height(whole, posture::open)) continue;
        best = std::move(made);
        whole = other;
    }
    return branch_sweep(graph, best, whole);
}

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PLANE_SWEEP_HPP
