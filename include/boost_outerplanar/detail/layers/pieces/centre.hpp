// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_CENTRE_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_CENTRE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>
#include <boost_outerplanar/detail/layers/pieces/tree_walk.hpp>

#include <array>

namespace boost_outerplanar::detail::layers::pieces {

/// The middle of a component: one or two vertices, or one or two faces. A face is given by a dart
/// that hangs from it, and what is not there is `none`.
struct centre {
    std::array<id, 2> vertices{none, none};
    std::array<id, 2> faces{none, none};
};

/// Finds a centre that does not depend on the numbering, in linear time. It is the vertex whose
/// branches have at most half of the edges each, if there is one. Otherwise it lies in the block
/// from which less than half hang at each vertex: the ends of a bridge, or the faces whose pieces
/// have at most half of the block's faces each.
class centre_finder {
public:
    explicit centre_finder(const piece_tree& tree)
        : tree_(tree), pieces_(tree.graph().edges.size()), corners_(tree.corner_count()) {}

    centre of_component(id vertex, id edge_count) {
        // The first thing on the way up to have half of the edges is the centre.
        id middle_vertex = vertex;
        id middle_block = none;
        bool is_found = false;
        walk_.from_leaves(
            tree_, vertex, [&](id piece) { weigh_piece(piece); },
            [&](id corner) {
                if (2 * weigh_branch(corner) <= edge_count || is_found) return;
                middle_block = corner;
                is_found = true;
            },
            [&](id corner) {
                if (2 * weigh_rest(corner) < edge_count || is_found) return;
                middle_vertex = tree_.vertex_of(corner);
                is_found = true;
            });
        if (middle_block == none) return {{middle_vertex, none}};
        if (!tree_.is_bridge(middle_block)) return middle_faces(tree_.first_spoke(middle_block));
        return {{tree_.vertex_of(middle_block), tree_.vertex_of(tree_.across(middle_block))}};
    }

private:
    struct piece_size {
        id edges = 1;
        id faces = 0;
    };

    piece_size size_of(id piece) const {
        return tree_.is_empty(piece) ? piece_size{} : pieces_[edge_of(piece)];
    }

    void weigh_piece(id piece) {
        piece_size size{1, 1};
        const id first = tree_.first_within(piece);
        for (id dart = first; dart != reversed(piece); dart = tree_.next(dart)) {
            size.edges += size_of(dart).edges + (dart == first ? 0 : rest(tree_.corner_of(dart)));
            size.faces += size_of(dart).faces;
        }
        pieces_[edge_of(piece)] = size;
    }

    id weigh_branch(id corner) {
        const id spoke = tree_.first_spoke(corner);
        if (!tree_.is_empty(spoke)) weigh_piece(spoke);
        return corners_[corner] = size_of(spoke).edges + rest(tree_.across(corner));
    }

    id weigh_rest(id corner) {
        const id vertex = tree_.vertex_of(corner);
        id edges = 0;
        for (id other = tree_.first_corner(vertex); other < tree_.first_corner(vertex + 1); ++other)
            edges += other == corner ? 0 : corners_[other];
        return corners_[corner] = edges;
    }

    id rest(id corner) const { return corners_[corner]; }

    centre middle_faces(id piece) const {
        const id faces = size_of(piece).faces;
        for (;;) {
            id heavy = none;
            tree_.for_each_within(
                piece, [&](id dart) { heavy = 2 * size_of(dart).faces >= faces ? dart : heavy; },
                [](id) {});
            if (heavy == none) return {{none, none}, {reversed(piece), none}};
            if (2 * size_of(heavy).faces == faces) return {{none, none}, {heavy, reversed(heavy)}};
            piece = heavy;
        }
    }

    const piece_tree& tree_;
    vector<piece_size> pieces_;  // by edge, looking away from the first vertex
    vector<id> corners_;         // the edges of the branch, or of the other branches
    tree_walk walk_;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_CENTRE_HPP
