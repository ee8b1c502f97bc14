// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_FIXED_FIGURES_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_FIXED_FIGURES_HPP

#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/arm.hpp>
#include <boost_outerplanar/detail/layers/pieces/height_table.hpp>
#include <boost_outerplanar/detail/layers/pieces/meeting.hpp>
#include <boost_outerplanar/detail/layers/pieces/meeting_layout.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>
#include <boost_outerplanar/detail/layers/pieces/ranking.hpp>
#include <boost_outerplanar/detail/layers/pieces/rim.hpp>

#include <utility>

namespace boost_outerplanar::detail::layers::pieces {

/// Adds to a `meeting_layout` the postures that leave no choice among the options of a face.
class fixed_figures {
public:
    fixed_figures(const piece_tree& tree, const height_table& table, meeting_layout& target)
        : tree_(tree), table_(table), layout_(target), rim_(tree, table) {}

    /// The other branches at `corner`, with every row and one exit.
    void draw_last_vertex(id corner, strip where) {
        layout_.lay_out({{}, {corner, &table_.rest(corner), upper_lane}, open_space}, where);
    }

    void draw_with_two_exits(id vertex, id corner, strip where) {
        const vertex_heights heights =
            corner == none ? ranking(tree_, table_, vertex, none).heights() : table_.rest(corner);
        layout_.lay_out_at(vertex, {open_space, {corner, &heights, upper_lane}, open_space}, where);
    }

    /// Puts the vertex of `corner` on the top row of `where`, with its other branches in
    /// `middle()`.
    void add_to_middle(id corner, strip where) {
        const id vertex = tree_.vertex_of(corner);
        layout_.place(vertex, where);
        layout_.add_flat_branches(layout_.middle(), vertex, corner,
                                  ranking(tree_, table_, vertex, corner), 0, where);
    }

    /// A short cut for the commonest piece, from a to b, with its third vertex c.
    ///
    ///     a==.b==      a=====
    ///     |   |        |    |
    ///     c======      b==.c=
    ///      flat        otherwise
    void draw_bare_triangle(const figure& piece) {
        id at_a = tree_.first_within(piece.target);
        id at_b = tree_.next(at_a);
        const id apex = head_of(tree_.graph(), at_a);

        if (piece.kind == form::flat_piece) {
            layout_.place(apex, piece.where.without_top());
            return draw_ear({form::ear, piece.target, false,
                             piece.backwards ? piece.where.mirrored() : piece.where});
        }
        if (piece.backwards) std::swap(at_a, at_b);
        layout_.place(apex, under_roof(piece.where, piece.entry));
        layout_.middle().push_back(lone_edge(at_b));
        layout_.lay_out({{lone_edge(piece.target)}, {}, {lone_edge(at_a)}}, piece.where);
    }

    /// The three edges of a triangle, with the horizontal one between the other two.
    void draw_ear(const figure& triangle) {
        const id first = tree_.first_within(triangle.target);
        layout_.middle().push_back(lone_edge(triangle.target));
        layout_.lay_out({{lone_edge(first)}, {}, {lone_edge(tree_.next(first))}}, triangle.where);
    }

    /// Gathers the links in `middle()`, and draws the foot around them.
    ///
    ///     ######### ##.==.==.==.## #########
    ///     #########   ## ## |      #########
    ///     ########.================.########
    void draw_stalk(id corner, strip where) {
        vector<figure>& middle = layout_.middle();
        const strip above_foot = where.without_bottom();
        for (unsigned left_exits = 1;; left_exits = 0) {
            const id vertex = tree_.vertex_of(corner);
            const ranking branches(tree_, table_, vertex, corner);
            const bool is_last = branches.at_end_of_stalk(left_exits) <= layout_.rows_of(where);
            layout_.place(vertex, where);
            if (left_exits > 0)
                middle.insert(middle.begin(),
                              meeting_layout::exit(branches.corner(1), above_foot.mirrored()));
            layout_.add_flat_branches(middle, vertex, corner, branches,
                                      1 + left_exits + (is_last ? 1 : 0), above_foot);
            middle.push_back(lone_edge(tree_.first_spoke(branches.corner(0))));
            corner = tree_.across(branches.corner(0));
            if (!is_last) continue;
            middle.push_back(meeting_layout::exit(branches.corner(1 + left_exits), above_foot));
            return draw_with_two_exits(tree_.vertex_of(corner), corner, where.upside_down());
        }
    }

    /// The edges of a tunnel: each spoke of the fan, and then the path along the row to the next.
    void draw_tunnel(const figure& tunnel) {
        vector<figure>& middle = layout_.middle();
        for (id spoke = tunnel.target;; spoke = rim_.piece(0, tunnel.backwards).dart) {
            middle.push_back(lone_edge(spoke));
            if (tree_.is_empty(spoke)) return layout_.lay_out({}, tunnel.where);
            rim_.read(spoke);
            for (id i = rim_.length() - 1; i > 0; --i) {
                middle.push_back(lone_edge(rim_.piece(i, tunnel.backwards).dart));
                layout_.place(tree_.vertex_of(rim_.vertex(i, tunnel.backwards).corner),
                              tunnel.where);
            }
        }
    }

    /// A meeting whose left figure is a tunnel, and then the branches at the tunnel's far end.
    void draw_over_tunnel(const meeting& option, strip outer) {
        const figure& tunnel = option.left.drawn;
        for (id spoke = tunnel.target; !tree_.is_empty(spoke);
             spoke = rim_.piece(0, tunnel.backwards).dart)
            rim_.read(spoke);
        const figure last{form::last_vertex, rim_.vertex(1, tunnel.backwards).corner, false,
                          tunnel.where.within(outer)};
        if (outer.is_mirrored) layout_.figures().push_back(last);
        layout_.lay_out(option, outer);
        if (!outer.is_mirrored) layout_.figures().push_back(last);
    }

private:
    const piece_tree& tree_;
    const height_table& table_;
    meeting_layout& layout_;
    rim rim_;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_FIXED_FIGURES_HPP
