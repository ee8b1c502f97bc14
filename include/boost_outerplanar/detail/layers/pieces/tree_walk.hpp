// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_TREE_WALK_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_TREE_WALK_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>

#include <cstdint>

namespace boost_outerplanar::detail::layers::pieces {

/// Visits a component from the leaves up, without recursion.
class tree_walk {
public:
    struct never {
        bool operator()(id) const { return false; }
    };

    /// Calls `piece(dart)` for each piece that is not empty, `branch(corner)` for each branch and
    /// `rest(corner)` for the other branches at each cut vertex, as far as they look away from
    /// `root`, and each after all that lies beyond it. The piece of a first spoke is passed over:
    /// its branch stands for it. So is any piece or branch that is to be skipped, with all in it.
    template <typename Piece, typename Branch, typename Rest, typename SkipPiece = never,
              typename SkipBranch = never>
    void from_leaves(const piece_tree& tree, id root, Piece piece, Branch branch, Rest rest,
                     SkipPiece skip_piece = {}, SkipBranch skip_branch = {}) {
        stack_.reserve(32);
        push_branches(tree, root, none);
        run(tree, piece, branch, rest, skip_piece, skip_branch);
    }

    /// The same for what looks away from the face that `dart` hangs from.
    template <typename Piece, typename Branch, typename Rest>
    void from_leaves_to_face(const piece_tree& tree, id dart, Piece piece, Branch branch,
                             Rest rest) {
        tree.for_each_around(dart, [&](id side) {
            if (!tree.is_empty(side)) stack_.push_back({side, node::piece, false});
            if (tree.is_at_cut_vertex(tree.corner_of(side)))
                stack_.push_back({tree.corner_of(side), node::rest, false});
        });
        run(tree, piece, branch, rest, never{}, never{});
    }

private:
    enum class node : std::uint8_t { piece, branch, rest };

    struct step {
        id target;
        node kind;
        bool is_open;
    };

    template <typename Piece, typename Branch, typename Rest, typename SkipPiece,
              typename SkipBranch>
    void run(const piece_tree& tree, Piece piece, Branch branch, Rest rest, SkipPiece skip_piece,
             SkipBranch skip_branch) {
        while (!stack_.empty()) {
            const step top = stack_.back();
            if (!top.is_open) {
                stack_.back().is_open = true;
                if ((top.kind == node::piece && skip_piece(top.target)) ||
                    (top.kind == node::branch && skip_branch(top.target))) {
                    stack_.pop_back();
                } else {
                    open(tree, top);
                }
                continue;
            }
            stack_.pop_back();
            if (top.kind == node::piece) piece(top.target);
            if (top.kind == node::branch) branch(top.target);
            if (top.kind == node::rest) rest(top.target);
        }
    }

    void push_branches(const piece_tree& tree, id vertex, id left_out) {
        reserve_more(stack_, tree.corners_at(vertex));
        for (id corner = tree.first_corner(vertex); corner < tree.first_corner(vertex + 1);
             ++corner) {
            if (corner != left_out) stack_.push_back({corner, node::branch, false});
        }
    }

    void open(const piece_tree& tree, step parent) {
        if (parent.kind == node::rest)
            return push_branches(tree, tree.vertex_of(parent.target), parent.target);
        const auto push_piece = [&](id dart) { stack_.push_back({dart, node::piece, false}); };
        const auto push_rest = [&](id corner) { stack_.push_back({corner, node::rest, false}); };
        if (parent.kind == node::piece)
            return tree.for_each_within(parent.target, push_piece, push_rest);
        tree.for_each_in_branch(parent.target, push_piece, push_rest);
    }

    vector<step> stack_;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_TREE_WALK_HPP
