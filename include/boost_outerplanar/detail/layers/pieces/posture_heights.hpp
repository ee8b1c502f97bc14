// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_POSTURE_HEIGHTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_POSTURE_HEIGHTS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/face.hpp>
#include <boost_outerplanar/detail/layers/pieces/height_table.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>
#include <boost_outerplanar/detail/layers/pieces/ranking.hpp>
#include <boost_outerplanar/detail/layers/pieces/tree_walk.hpp>

#include <algorithm>

namespace boost_outerplanar::detail::layers::pieces {

/// Fills a `height_table`. A `measure_*` call needs the entries of what lies directly beyond.
class posture_heights {
public:
    posture_heights(const piece_tree& tree, height_table& table, face& scratch)
        : tree_(tree), table_(table), face_(scratch) {}

    /// Measures everything that looks away from `root`, and is not yet measured, from the leaves
    /// up.
    void measure_component(id root) {
        walk_.from_leaves(
            tree_, root, [this](id piece) { measure_piece(piece); },
            [this](id corner) { measure_branch(corner); },
            [this](id corner) { measure_rest(corner); },
            [this](id piece) { return table_.piece(piece).flat != 0; },
            [this](id corner) { return table_.branch(corner).flat != 0; });
    }

    void measure_rest(id corner) {
        table_.rest(corner) = ranking(tree_, table_, tree_.vertex_of(corner), corner).heights();
    }

    void measure_piece(id piece) {
        piece_heights& heights = table_.piece(piece);
        if (heights.flat != 0) return;
        if (!tree_.is_bare_triangle(piece)) {
            heights = face_heights(piece);
            return;
        }
        if (bare_triangle_.flat == 0) bare_triangle_ = face_heights(piece);
        heights = bare_triangle_;
    }

    void measure_branch(id corner) {
        branch_heights& least = table_.branch(corner);
        if (least.flat != 0) return;
        least = tree_.is_bridge(corner) ? bridge_heights(corner) : block_heights(corner);
        least.sideways = std::min(least.sideways, least.flat);
    }

private:
    piece_heights face_heights(id piece) {
        face_.read_piece(piece);
        face_.measure_hooks();
        const arm& from_a = face_.arm_from(false);
        const arm& from_b = face_.arm_from(true);
        piece_heights least{face_.least_flat(),
                            std::min(from_a.whole_hook(blocked), from_b.whole_hook(blocked)),
                            face_.least_exposed(),
                            false,
                            {from_a.whole_half(), from_b.whole_half()},
                            {from_a.whole_hook(covered), from_b.whole_hook(covered)},
                            {face_.path().tunnel_height(false), face_.path().tunnel_height(true)},
                            face_.path().has_branches()};
        if (const id ear = face_.ear_of(piece); ear != none && least.flat > 2) {
            face_.read_past_ear(piece, ear);
            least.flat = std::min(least.flat, face_.least_flat());
        }
        return least;
    }

    branch_heights bridge_heights(id corner) const {
        const vertex_heights& beyond = table_.rest(tree_.across(corner));
        return {static_cast<rows>(1 + beyond.exposed), beyond.with_exits[1], impossible};
    }

    branch_heights block_heights(id corner) {
        // Any face at the vertex may be the one where the arms meet, so the spokes between the
        // faces are needed in both directions.
        spokes_.clear();
        for (id spoke = tree_.first_spoke(corner); !tree_.is_empty(spoke);
             spoke = tree_.first_within(spoke))
            spokes_.push_back(spoke);
        for (id i = count_of(spokes_) - 1; i > 0; --i) measure_piece(spokes_[i]);
        branch_heights least{impossible, impossible, impossible};
        for (const id spoke : spokes_) {
            measure_piece(reversed(spoke));
            face_.read_around(spoke);
            face_.measure_hooks();
            least = {std::min(least.flat, face_.least_flat()),
                     std::min(least.sideways, face_.least_sideways_branch()),
                     std::min(least.exposed, face_.least_exposed())};
        }
        return least;
    }

    const piece_tree& tree_;
    height_table& table_;
    face& face_;
    tree_walk walk_;
    piece_heights bare_triangle_;  // the commonest piece, measured once
    vector<id> spokes_;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_POSTURE_HEIGHTS_HPP
