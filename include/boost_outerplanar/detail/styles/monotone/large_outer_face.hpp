// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_LARGE_OUTER_FACE_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_LARGE_OUTER_FACE_HPP

// Changes an embedding so that one face gets many vertices. Two moves are used: a block may stand
// in any face at its cut vertex, and a *loose* edge, whose ends separate their block, may run
// through any face that has both its ends.

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/split_blocks.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::styles::monotone {

/// For one dart of each edge, and each face of `embedding` that has both its ends, calls
/// `visit(dart, corner at the tail, corner at the head)`. Only the end of lower degree is scanned,
/// which takes linear time on a planar graph.
template <typename Visit>
void for_each_shared_face(const split_blocks& split, const rotation_system& embedding,
                          const face_numbers& faces, Visit visit) {
    const compact_graph& graph = split.graph;
    vector<id> degree(graph.vertex_count, 0);
    for (id dart = 0; dart < embedding.dart_count(); ++dart) ++degree[tail_of(graph, dart)];
    vector<id> latest_corner(faces.count(), none);
    for (id v = 0; v < graph.vertex_count; ++v) {
        embedding.for_each_around(v, [&](id corner) { latest_corner[faces.of[corner]] = corner; });
        split.rotation.for_each_around(v, [&](id dart) {
            const id w = head_of(graph, dart);
            if (std::pair(degree[w], w) > std::pair(degree[v], v)) return;
            embedding.for_each_around(w, [&](id head_corner) {
                const id corner = latest_corner[faces.of[head_corner]];
                if (corner != none && tail_of(graph, corner) == v) visit(dart, corner, head_corner);
            });
        });
    }
}

/// The embedding without its loose edges: those whose ends share a third face. Each block stays
/// biconnected, and an outerplanar one becomes a cycle.
inline rotation_system without_loose_edges(const split_blocks& split) {
    vector<id> shared(split.graph.edges.size(), 0);
    for_each_shared_face(split, split.rotation, face_numbers(split.rotation),
                         [&](id dart, id, id) { ++shared[edge_of(dart)]; });
    rotation_system rigid(split.graph);
    for (id copy = 0; copy < split.graph.vertex_count; ++copy) {
        split.rotation.for_each_around(copy, [&](id dart) {
            if (shared[edge_of(dart)] < 3) rigid.append(copy, dart);
        });
    }
    return rigid;
}

/// Chooses the outer face of each block so that, together, they have the most vertices. The
/// *weight* of a face is the number of vertices it has once the other blocks stand in it.
class outer_face_chooser {
public:
    outer_face_chooser(const split_blocks& split, const rotation_system& embedding,
                       const face_numbers& faces)
        : split_(split),
          embedding_(embedding),
          faces_(faces),
          weight_(faces.count()),
          gain_(split.graph.vertex_count, 0),
          total_gain_(split.first_copy.size(), 0),
          heaviest_(split.graph.vertex_count) {
        const buckets<id> copies(split.block_count, [&](auto add) {
            for (id copy = 0; copy < split.graph.vertex_count; ++copy) add(split.block[copy], copy);
        });
        // The way up the tree of blocks settles the gains towards its root, the way down the rest.
        for (id block = split.block_count; block-- > 0;) weigh(copies[block]);
        for (id block = 0; block < split.block_count; ++block) weigh(copies[block]);
    }

    /// The corner of each copy in the common outer face, or `none`.
    vector<id> outer_corners() const {
        vector<id> corner(split_.graph.vertex_count, none);
        vector<bool> reached(split_.first_copy.size());
        const auto heaviest = std::max_element(weight_.begin(), weight_.end()) - weight_.begin();
        vector<id> pending{faces_.start[static_cast<id>(heaviest)]};
        while (!pending.empty()) {
            const id start = pending.back();
            pending.pop_back();
            split_.face_outwards(embedding_, start, corner);
            embedding_.for_each_on_face(start, [&](id dart) {
                const id v = split_.original[tail_of(split_.graph, dart)];
                if (reached[v]) return;
                reached[v] = true;
                for (id copy = split_.first_copy[v]; copy < split_.first_copy[v + 1]; ++copy) {
                    if (corner[copy] == none) pending.push_back(heaviest_[copy]);
                }
            });
        }
        return corner;
    }

private:
    /// What a copy adds to each of its faces: itself, and the other blocks at its vertex.
    id load(id copy) const { return 1 + total_gain_[split_.original[copy]] - gain_[copy]; }

    id& weight_at(id corner) { return weight_[faces_.of[corner]]; }

    void weigh(slice<id> copies) {
        for (const id copy : copies)
            embedding_.for_each_around(copy, [&](id corner) { weight_at(corner) = 0; });
        for (const id copy : copies)
            embedding_.for_each_around(copy, [&](id corner) { weight_at(corner) += load(copy); });
        for (const id copy : copies) {
            id& best = heaviest_[copy] = embedding_.first(copy);
            embedding_.for_each_around(copy, [&](id corner) {
                if (weight_at(corner) > weight_at(best)) best = corner;
            });
            const id gain = weight_at(best) - load(copy);
            total_gain_[split_.original[copy]] += gain - gain_[copy];
            gain_[copy] = gain;
        }
    }

    const split_blocks& split_;
    const rotation_system& embedding_;
    const face_numbers& faces_;
    vector<id> weight_;      // of each face
    vector<id> gain_;        // the vertices that a copy's block can bring to its vertex
    vector<id> total_gain_;  // of the copies of each vertex
    vector<id> heaviest_;    // corner of each copy
};

/// Puts the edges that `rigid` lacks into faces that are not outer ones. Each has at least two
/// faces to choose from, and no two such edges cross, since their ends are separation pairs.
inline rotation_system with_loose_edges_inside(const split_blocks& split,
                                               const rotation_system& rigid,
                                               const face_numbers& faces,
                                               const vector<id>& outer_corner) {
    vector<id> corner_of(rigid.dart_count(), none);
    for_each_shared_face(split, rigid, faces, [&](id dart, id corner, id head_corner) {
        if (rigid.contains(dart) || corner == outer_corner[tail_of(split.graph, dart)]) return;
        corner_of[dart] = corner;
        corner_of[reversed(dart)] = head_corner;
    });

    vector<id> position(rigid.dart_count());
    id passed = 0;
    for (const id start : faces.start)
        rigid.for_each_on_face(start, [&](id corner) { position[corner] = passed++; });
    // The subtraction wraps around as the face does.
    const auto reach = [&](id dart) -> id {
        return position[corner_of[reversed(dart)]] - position[corner_of[dart]];
    };
    vector<id> loose;
    for (id dart = 0; dart < rigid.dart_count(); ++dart) {
        if (!rigid.contains(dart)) loose.push_back(dart);
    }
    // In a corner, the dart that reaches farthest along the face comes first.
    std::sort(loose.begin(), loose.end(), [&](id a, id b) { return reach(a) > reach(b); });
    const buckets<id> inserted(rigid.dart_count(), [&](auto add) {
        for (const id dart : loose) add(corner_of[dart], dart);
    });

    rotation_system full(split.graph);
    for (id copy = 0; copy < split.graph.vertex_count; ++copy) {
        rigid.for_each_around(copy, [&](id corner) {
            for (const id dart : inserted[corner]) full.append(copy, dart);
            full.append(copy, corner);
        });
    }
    return full;
}

/// An embedding of the connected graph whose largest face has at least as many vertices as any of
/// `rotation`. The graph must have an edge. O(n log n).
inline rotation_system with_large_face(const compact_graph& graph,
                                       const rotation_system& rotation) {
    split_blocks split(graph, rotation);
    const rotation_system rigid = without_loose_edges(split);
    const face_numbers faces(rigid);
    const vector<id> corner = outer_face_chooser(split, rigid, faces).outer_corners();
    split.rotation = with_loose_edges_inside(split, rigid, faces, corner);
    return split.join(graph, corner);
}

}  // namespace boost_outerplanar::detail::styles::monotone

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_LARGE_OUTER_FACE_HPP
