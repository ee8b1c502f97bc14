// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_CORRIDOR_BOUND_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_CORRIDOR_BOUND_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/bounds_catalogue.hpp>
#include <boost_outerplanar/detail/layers/pieces/centre.hpp>
#include <boost_outerplanar/detail/layers/pieces/element_joiner.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>
#include <boost_outerplanar/detail/layers/pieces/tree_walk.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost_outerplanar::detail::layers::pieces {

/// The first place at which a cycle of `count` items reads least, by `less(i, j)`. O(count).
template <typename Less>
std::size_t least_rotation(std::size_t count, Less less) {
    std::size_t best = 0;
    for (std::size_t rival = 1, equal = 0; rival < count && equal < count;) {
        const std::size_t i = (best + equal) % count;
        const std::size_t j = (rival + equal) % count;
        if (less(i, j)) {
            rival += std::exchange(equal, 0) + 1;
        } else if (less(j, i)) {
            best = std::max(best + std::exchange(equal, 0) + 1, rival);
            rival = best + 1;
        } else {
            ++equal;
        }
    }
    return best;
}

/// A lower bound on the height of an outerplanar graph, in O(n). doc/lower_bound.md has the proof.
///
/// The bounds of the elements are found from the leaves up to the centre. No step prefers one of
/// two directions or one of two equal elements, so the result does not depend on the numbering.
class corridor_bound {
public:
    explicit corridor_bound(const piece_tree& tree)
        : tree_(tree), pieces_(tree.graph().edges.size()), corners_(tree.corner_count()) {}

    corridor_bound(const corridor_bound&) = delete;
    corridor_bound& operator=(const corridor_bound&) = delete;

    int around(const centre& middle) {
        const auto piece = [this](id dart) { pieces_[edge_of(dart)] = bound_piece(dart); };
        const auto branch = [this](id corner) { corners_[corner] = bound_branch(corner); };
        const auto rest = [this](id corner) {
            corners_[corner] = branches_at(tree_.vertex_of(corner), corner);
        };
        int result = 0;
        for (const id vertex : middle.vertices) {
            if (vertex == none) continue;
            walk_.from_leaves(tree_, vertex, piece, branch, rest);
            result = std::max(result, anyhow(branches_at(vertex, none)));
        }
        for (const id dart : middle.faces) {
            if (dart == none) continue;
            walk_.from_leaves_to_face(tree_, dart, piece, branch, rest);
            result = std::max(result, around_face(dart));
        }
        return result;
    }

private:
    using into = element_joiner::into;

    /// A piece is bounded twice: as it is, and without its branches.
    struct bounded_piece {
        bounded_element whole{bounds_catalogue::lone_edge, {}};
        bounded_element in_block{bounds_catalogue::lone_edge, {}};
    };

    /// A piece on a face, and the branches at its first end.
    struct side {
        bounded_element branches;
        bounded_piece piece;
    };

    int anyhow(const bounded_element& element) const { return catalogue_[element.bounds](nowhere); }

    bounded_piece piece_at(id dart) const {
        return tree_.is_empty(dart) ? bounded_piece{} : pieces_[edge_of(dart)];
    }

    bounded_element rest_at(id corner) const {
        return tree_.is_at_cut_vertex(corner) ? corners_[corner] : bounded_element{};
    }

    side side_at(id dart) const { return {rest_at(tree_.corner_of(dart)), piece_at(dart)}; }

    void add(const side& next, bool is_first) {
        if (!is_first) {
            whole_.add(next.branches);
            in_block_.add({});
        }
        whole_.add(next.piece.whole);
        in_block_.add(next.piece.in_block);
    }

    bounded_piece join_piece() {
        const bounded_element in_block = in_block_.join(into::piece);
        if (!whole_.has_branches()) {
            whole_.discard();
            return {{in_block.bounds, {}}, in_block};
        }
        bounded_element whole = whole_.join(into::piece);
        whole.bounds = catalogue_.raised(whole.bounds, in_block.bounds);
        return {whole, in_block};
    }

    /// `last` stands for the piece on the last edge of the rim, if it is given.
    bounded_piece bound_piece(id piece, const bounded_piece* last = nullptr) {
        const id first = tree_.first_within(piece);
        for (id dart = first; dart != reversed(piece); dart = tree_.next(dart)) {
            side next = side_at(dart);
            if (last != nullptr && tree_.next(dart) == reversed(piece)) next.piece = *last;
            add(next, dart == first);
        }
        return join_piece();
    }

    bounded_element join_branch(const bounded_element& first, const bounded_element& branches,
                                const bounded_element& second) {
        for (const bounded_element& next : {first, branches, second}) whole_.add(next);
        return whole_.join(into::branch);
    }

    /// A block is the piece of its first spoke, and equally the piece behind its last spoke.
    bounded_element bound_branch(id corner) {
        id spoke = tree_.first_spoke(corner);
        const bounded_element across = rest_at(tree_.across(corner));
        if (tree_.is_bridge(corner)) return join_branch(bounded_piece{}.whole, across, {});
        const bounded_element one = join_branch(bound_piece(spoke).whole, across, {});
        bounded_piece behind;
        while (!tree_.is_empty(spoke)) {
            spoke = tree_.first_within(spoke);
            behind = bound_piece(reversed(spoke), &behind);
        }
        const bounded_element two =
            join_branch({}, rest_at(tree_.corner_of(reversed(spoke))), behind.whole);
        const id bounds = catalogue_.raised(one.bounds, two.bounds);
        return {bounds, (whole_.less(one, two) ? two : one).critical};
    }

    bounded_element branches_at(id vertex, id left_out) {
        for (id corner = tree_.first_corner(vertex); corner < tree_.first_corner(vertex + 1);
             ++corner) {
            if (corner != left_out) whole_.add(corners_[corner]);
        }
        return whole_.join(into::vertex);
    }

    /// Reads the face in both directions, each time from a place that its bounds single out.
    int around_face(id dart) {
        std::size_t count = 0;
        tree_.for_each_around(dart, [&](id) { ++count; });
        vector<side> sides;
        sides.reserve(count);
        tree_.for_each_around(dart, [&](id next) { sides.push_back(side_at(next)); });
        const int forwards = around_cycle(sides);
        const bounded_element first = sides[0].branches;
        for (std::size_t i = 0; i < sides.size(); ++i) {
            sides[i].branches = i + 1 < sides.size() ? sides[i + 1].branches : first;
            sides[i].piece = {whole_.turned(sides[i].piece.whole),
                              in_block_.turned(sides[i].piece.in_block)};
        }
        std::reverse(sides.begin(), sides.end());
        return std::max(forwards, around_cycle(sides));
    }

    bool less(const side& one, const side& two) const {
        if (whole_.less(one.piece.whole, two.piece.whole)) return true;
        if (whole_.less(two.piece.whole, one.piece.whole)) return false;
        if (whole_.less(one.branches, two.branches)) return true;
        if (whole_.less(two.branches, one.branches)) return false;
        return in_block_.less(one.piece.in_block, two.piece.in_block);
    }

    /// The graph is two pieces on the edge of the first side, and the branches at its ends.
    int around_cycle(const vector<side>& sides) {
        const std::size_t count = sides.size();
        const std::size_t start = least_rotation(
            count, [&](std::size_t i, std::size_t j) { return less(sides[j], sides[i]); });
        for (std::size_t i = 1; i < count; ++i) add(sides[(start + i) % count], i == 1);
        const bounded_piece others = join_piece();
        const side& first = sides[start];
        for (const bounded_element& next : {first.piece.in_block, {}, others.in_block})
            in_block_.add(next);
        const int block = anyhow(in_block_.join(into::branch));
        const bounded_element branch =
            join_branch(first.piece.whole, sides[(start + 1) % count].branches, others.whole);
        whole_.add(branch);
        whole_.add(first.branches);
        return std::max(block, anyhow(whole_.join(into::vertex)));
    }

    const piece_tree& tree_;
    bounds_catalogue catalogue_;
    element_joiner whole_{catalogue_, false};
    element_joiner in_block_{catalogue_, true};
    vector<bounded_piece> pieces_;     // by edge, looking away from the centre
    vector<bounded_element> corners_;  // the branch, or at its way in, a vertex's other branches
    tree_walk walk_;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_CORRIDOR_BOUND_HPP
