// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_CORRIDOR_BOUND_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_CORRIDOR_BOUND_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>
#include <boost_outerplanar/detail/layers/pieces/spine.hpp>
#include <boost_outerplanar/detail/layers/pieces/tree_walk.hpp>

#include <algorithm>
#include <cstdint>

namespace boost_outerplanar::detail::layers::pieces {

/// A lower bound on the height of an outerplanar graph, in O(n). doc/lower_bound.md has the proof.
///
/// Every drawing of a connected graph is crossed from left to right by a path, and whatever avoids
/// that path has one row less. A block is crossed by two disjoint paths, and whatever of the block
/// avoids both has two rows less.
class corridor_bound {
public:
    explicit corridor_bound(const pieces::piece_tree& tree)
        : tree_(tree), pieces_(tree.graph().edges.size()), branches_(tree.corner_count()) {}

    id of_component(id vertex) {
        walk_.from_leaves(
            tree_, vertex, [this](id piece) { bound_piece(piece); },
            [this](id corner) { bound_branch(corner); }, [](id) {});
        return branches_at(vertex, none).anyhow();
    }

private:
    /// A piece from a to b, with or without the branches in it, as one path sees it.
    struct outline {
        element_bounds whole;
        std::uint8_t interior = 0;  // the bound for the piece without a and b
        spine without_a;
        spine without_b;
    };

    struct piece_bounds {
        outline with_branches;
        outline in_block;
        element_bounds between_two_paths;
    };

    /// Builds an outline from the elements along a face.
    class outliner {
    public:
        void add_piece(const outline& piece, bool is_first, bool is_last) {
            face_.add(piece.whole);
            if (is_first) {
                result_.without_a.add(piece.without_a);
                interior_.add(piece.without_a);
                result_.without_b.add(piece.whole);
            } else if (is_last) {
                result_.without_b.add(piece.without_b);
                interior_.add(piece.without_b);
                result_.without_a.add(piece.whole);
            } else {
                inner_.add(piece.whole);
            }
        }

        void add_branches(const spine& branches) {
            face_.add(branches);
            inner_.add(branches);
        }

        /// `known` holds what is proved of a subgraph, or in another way.
        outline finish(const element_bounds& known, std::uint8_t known_interior) {
            for (spine* part : {&interior_, &result_.without_a, &result_.without_b})
                part->add(inner_);
            result_.interior = std::max(interior_.anyhow(), known_interior);
            const std::uint8_t anyhow = std::max({face_.anyhow(), result_.without_a.anyhow(),
                                                  result_.without_b.anyhow(), result_.interior});
            result_.whole = known;
            result_.whole.raise(
                {anyhow, face_.entered(), static_cast<std::uint8_t>(result_.interior + 1)});
            return result_;
        }

    private:
        outline result_;
        spine face_;
        spine interior_;
        spine inner_;  // what touches neither a nor b
    };

    spine branches_at(id vertex, id left_out) const {
        spine result;
        for (id corner = tree_.first_corner(vertex); corner < tree_.first_corner(vertex + 1);
             ++corner) {
            if (corner != left_out) result.add(branches_[corner]);
        }
        return result;
    }

    spine rest(id corner) const { return branches_at(tree_.vertex_of(corner), corner); }

    void bound_piece(id piece) {
        outliner with_branches;
        outliner in_block;
        spine two_paths;
        const id first = tree_.first_within(piece);
        for (id dart = first; dart != reversed(piece); dart = tree_.next(dart)) {
            if (dart != first) with_branches.add_branches(rest(tree_.corner_of(dart)));
            if (tree_.is_empty(dart)) continue;
            const bool is_last = tree_.next(dart) == reversed(piece);
            const piece_bounds& child = pieces_[edge_of(dart)];
            with_branches.add_piece(child.with_branches, dart == first, is_last);
            in_block.add_piece(child.in_block, dart == first, is_last);
            two_paths.add(child.between_two_paths);
        }
        piece_bounds& result = pieces_[edge_of(piece)];
        constexpr std::uint8_t cycle = 2;
        result.in_block = in_block.finish({std::max(cycle, two_paths.anyhow())}, 0);
        result.with_branches =
            with_branches.finish(result.in_block.whole, result.in_block.interior);
        result.between_two_paths.raise({result.in_block.whole.anyhow, two_paths.entered(),
                                        static_cast<std::uint8_t>(result.in_block.interior + 2)});
    }

    /// A branch is the piece of its first spoke, and the other branches at that spoke's far end.
    void bound_branch(id corner) {
        const id spoke = tree_.first_spoke(corner);
        spine whole = rest(tree_.across(corner));
        spine interior = whole;
        if (!tree_.is_empty(spoke)) {
            bound_piece(spoke);
            const outline& block = pieces_[edge_of(spoke)].with_branches;
            whole.add(block.whole);
            interior.add(block.without_a);
        }
        branches_[corner].raise({std::max(whole.anyhow(), interior.anyhow()), whole.entered(),
                                 static_cast<std::uint8_t>(interior.anyhow() + 1)});
    }

    const pieces::piece_tree& tree_;
    vector<piece_bounds> pieces_;  // by edge, looking away from the root
    vector<element_bounds> branches_;
    pieces::tree_walk walk_;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_CORRIDOR_BOUND_HPP
