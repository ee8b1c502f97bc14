// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_PIECE_TREE_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_PIECE_TREE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/component_range.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <numeric>

namespace boost_outerplanar::detail::layers::pieces {

/// The inner faces and the blocks of an outerplanar graph, as two kinds of link.
///
/// A dart from a to b stands for a *piece*: its edge and everything on one side of it. The piece is
/// *empty* if that side is the outer face. Otherwise it begins with an inner face, whose other
/// edges lead from a to b and are the darts of further pieces.
///
/// A *corner* is a vertex as a member of one block. It stands for a *branch*: the block and
/// everything beyond it, seen from the vertex. The darts from the vertex into the block are the
/// corner's *spokes*.
class piece_tree {
public:
    /// `graph` must be in outer order.
    explicit piece_tree(const compact_graph& graph)
        : graph_(graph), darts_(2 * graph.edges.size()), first_corner_(graph.vertex_count + 2) {
        link_faces();
        number_corners();
    }

    const compact_graph& graph() const { return graph_; }
    id dart_count() const { return count_of(darts_); }
    id corner_count() const { return count_of(first_spoke_); }

    bool is_empty(id piece) const { return first_within(piece) == none; }

    /// The piece on the first edge of the face of `piece`. Both leave the same vertex.
    id first_within(id piece) const { return darts_[reversed(piece)].next; }

    /// The piece on the last edge of that face. It takes time by the face's length to find.
    id last_within(id piece) const {
        id dart = first_within(piece);
        while (next(dart) != reversed(piece)) dart = next(dart);
        return dart;
    }

    /// The piece after `piece` along the face that it hangs from. The reverse of the piece that the
    /// face belongs to comes last.
    id next(id piece) const { return darts_[piece].next; }

    /// The corner that `dart` is a spoke of.
    id corner_of(id dart) const { return darts_[dart].corner; }

    /// The spoke whose piece is the whole block. `first_within` leads on to the others.
    id first_spoke(id corner) const { return first_spoke_[corner]; }

    bool is_bridge(id corner) const { return is_empty(first_spoke(corner)); }
    id vertex_of(id corner) const { return tail_of(graph_, first_spoke(corner)); }

    /// The corners of `vertex` run from here to the first corner of the next vertex.
    id first_corner(id vertex) const { return first_corner_[vertex]; }

    id corners_at(id vertex) const { return first_corner(vertex + 1) - first_corner(vertex); }

    /// The corner at the other end of the first spoke.
    id across(id corner) const { return corner_of(reversed(first_spoke(corner))); }

    bool is_at_cut_vertex(id corner) const { return corners_at(vertex_of(corner)) > 1; }

    /// Whether `piece`, which is not empty, is a triangle with nothing beyond it.
    bool is_bare_triangle(id piece) const {
        const id second = next(first_within(piece));
        return next(second) == reversed(piece) && is_empty(first_within(piece)) &&
               is_empty(second) && !is_at_cut_vertex(corner_of(second));
    }

    /// A vertex that has at most two edges in the first block of `vertex`.
    id tip_near(id vertex) const {
        for (id piece = first_spoke(first_corner(vertex)); !is_empty(piece);) {
            const id first = first_within(piece);
            piece = is_empty(first) ? next(first) : first;
            vertex = head_of(graph_, first);
        }
        return vertex;
    }

    /// Visits what hangs from the face of `piece`: `visit_piece(dart)` for each piece that is not
    /// empty, and `visit_corner(corner)` for each cut vertex between the two ends.
    template <typename VisitPiece, typename VisitCorner>
    void for_each_within(id piece, VisitPiece visit_piece, VisitCorner visit_corner) const {
        const id first = first_within(piece);
        for (id dart = first; dart != none && dart != reversed(piece); dart = next(dart)) {
            if (dart != first && is_at_cut_vertex(corner_of(dart))) visit_corner(corner_of(dart));
            if (!is_empty(dart)) visit_piece(dart);
        }
    }

    /// The same for a branch, whose first face is that of its first spoke.
    template <typename VisitPiece, typename VisitCorner>
    void for_each_in_branch(id corner, VisitPiece visit_piece, VisitCorner visit_corner) const {
        for_each_within(first_spoke(corner), visit_piece, visit_corner);
        if (is_at_cut_vertex(across(corner))) visit_corner(across(corner));
    }

    /// Calls `visit` with `dart`, and with the other darts that hang from its face.
    template <typename Visit>
    void for_each_around(id dart, Visit visit) const {
        visit(dart);
        for (id side = next(dart); side != dart; side = next(side)) visit(side);
    }

    /// Calls `visit` with the first vertex of each component that has edges.
    template <typename Visit>
    void for_each_component(Visit visit) const {
        outer::for_each_component_range(graph_, [&](const outer::component_range& range) {
            if (range.vertex_count() > 1) visit(range.first_vertex);
        });
    }

private:
    struct links {
        id next = none;
        id corner = none;
    };

    /// Adds the edges as arches, from right to left and from short to long. The arches that a new
    /// one is the first to cover close a face with it, if they form a path between its ends.
    void link_faces() {
        const vector<edge_ends>& edges = graph_.edges;
        vector<id> uncovered(graph_.vertex_count);
        id top = 0;
        for (id last = graph_.edge_count(), first = last; last > 0; last = first) {
            while (first > 0 && edges[first - 1].source == edges[last - 1].source) --first;
            for (id arch = first; arch < last; ++arch) {
                const id old_top = top;
                id reached = edges[arch].source;
                for (; top > 0 && edges[uncovered[top - 1]].source < edges[arch].target; --top) {
                    const edge_ends& covered = edges[uncovered[top - 1]];
                    reached = covered.source == reached ? covered.target : none;
                }
                if (reached == edges[arch].target) {
                    id previous = 2 * arch + 1;
                    for (id i = old_top; i-- > top;)
                        previous = darts_[previous].next = 2 * uncovered[i];
                    darts_[previous].next = 2 * arch + 1;
                }
                uncovered[top++] = arch;
            }
        }
    }

    /// Each corner has one spoke that hangs from no face: its first.
    void number_corners() {
        for (id dart = 0; dart < dart_count(); ++dart) {
            if (next(dart) == none) ++first_corner_[tail_of(graph_, dart) + 2];
        }
        std::partial_sum(first_corner_.begin(), first_corner_.end(), first_corner_.begin());
        first_spoke_.resize(first_corner_.back());
        for (id dart = 0; dart < dart_count(); ++dart) {
            if (next(dart) != none) continue;
            const id corner = first_corner_[tail_of(graph_, dart) + 1]++;
            first_spoke_[corner] = dart;
            for (id spoke = dart; spoke != none; spoke = first_within(spoke))
                darts_[spoke].corner = corner;
        }
    }

    const compact_graph& graph_;
    vector<links> darts_;
    vector<id> first_corner_;
    vector<id> first_spoke_;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_PIECE_TREE_HPP
