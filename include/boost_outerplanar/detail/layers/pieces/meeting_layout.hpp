// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_MEETING_LAYOUT_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_MEETING_LAYOUT_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/height_table.hpp>
#include <boost_outerplanar/detail/layers/pieces/meeting.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>
#include <boost_outerplanar/detail/layers/pieces/ranking.hpp>
#include <boost_outerplanar/detail/layers/pieces/strip.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

namespace boost_outerplanar::detail::layers::pieces {

/// Lays out meetings: puts their vertices on layers, and lists their figures in order.
///
/// An exposed vertex or edge is reached from above only in the middle of its drawing. What must
/// happen there is kept in `middle()`, and the next meeting takes it in.
class meeting_layout {
public:
    meeting_layout(const piece_tree& tree, const height_table& table, vector<id>& layer)
        : tree_(tree), table_(table), layer_(layer) {
        figures_.reserve(32);
    }

    void begin_component(int height) { height_ = height; }
    int rows_of(strip where) const { return height_ - where.margin(); }

    /// The top `count` rows of `where`. A posture that is tied to the top row alone takes no more
    /// than it needs, which keeps edges short.
    strip top_rows(strip where, int count) const {
        return where.without_bottom(rows_of(where) - count);
    }

    vector<figure>& figures() { return figures_; }
    vector<figure>& middle() { return middle_; }

    /// Appends `option`, drawn in `outer`, to `figures()`, from the drawing's left to its right.
    /// `covered_exit` is a branch that leaves the bottom row once the right figure is done.
    void lay_out(const meeting& option, strip outer, id covered_exit = none) {
        const id corner = option.vertex.corner;
        lay_out_at(corner == none ? none : tree_.vertex_of(corner), option, outer, covered_exit);
    }

    /// The same for a meeting at `vertex`. Without a corner, all its branches are drawn.
    void lay_out_at(id vertex, const meeting& option, strip outer, id covered_exit = none) {
        const std::size_t first = figures_.size();
        const strip where = option.vertex.where.within(outer);
        if (vertex != none) place(vertex, where);
        std::array<figure, 3> flanks{option.left.drawn, option.right.drawn,
                                     exit(covered_exit, lower_lane)};
        for (figure& drawn : flanks) drawn.where = drawn.where.within(outer);
        if (option.vertex.heights->has_branches()) {
            add_with_branches(option, flanks, vertex,
                              option.moves_out() ? where.with_next_row() : where);
        } else {
            add_flanks(flanks, [] {});
        }
        if (outer.is_mirrored) reverse_from(figures_, first);
    }

    void place(id vertex, strip where) {
        layer_[vertex] = static_cast<id>(where.top_layer(height_));
    }

    /// Appends the branches at `vertex` other than `left_out` and the `skipped` heaviest ones.
    void add_flat_branches(vector<figure>& list, id vertex, id left_out, const ranking& branches,
                           unsigned skipped, strip where) const {
        constexpr id flanks_and_exits = 4;  // that may follow
        reserve_more(list, tree_.corners_at(vertex) + flanks_and_exits);
        for (id corner = tree_.first_corner(vertex); corner < tree_.first_corner(vertex + 1);
             ++corner) {
            if (corner != left_out && !branches.is_among_first(skipped, corner))
                list.push_back({form::flat_branch, corner, false, where});
        }
    }

    static figure exit(id corner, strip where) {
        return {corner == none ? form::nothing : form::sideways_branch, corner, false, where};
    }

private:
    void add(const figure& drawn) {
        if (drawn.kind != form::nothing) figures_.push_back(drawn);
    }

    template <typename Between>
    void add_flanks(const std::array<figure, 3>& flanks, Between between) {
        add(flanks[0]);
        for (const figure& drawn : middle_) add(drawn);
        middle_.clear();
        between();
        add(flanks[1]);
        add(flanks[2]);
    }

    void add_with_branches(const meeting& option, std::array<figure, 3> flanks, id vertex,
                           strip where) {
        const ranking branches(tree_, table_, vertex, option.vertex.corner);
        const bool has_right_exit = option.has_exit(option.right);
        id left_exit =
            option.has_exit(option.left) ? branches.corner(has_right_exit ? 1 : 0) : none;
        id right_exit = has_right_exit ? branches.corner(0) : none;
        if (option.left.draws_exit()) flanks[0].covered_exit = std::exchange(left_exit, none);
        if (option.right.draws_exit()) flanks[1].covered_exit = std::exchange(right_exit, none);

        const auto add_flat_if = [&](bool here) {
            if (here)
                add_flat_branches(figures_, vertex, option.vertex.corner, branches, option.exits(),
                                  where);
        };
        add(exit(left_exit, where.mirrored()));
        add_flat_if(option.moves_out() && !has_right_exit);
        add_flanks(flanks, [&] { add_flat_if(!option.moves_out()); });
        add_flat_if(option.moves_out() && has_right_exit);
        add(exit(right_exit, where));
    }

    const piece_tree& tree_;
    const height_table& table_;
    vector<id>& layer_;
    vector<figure> figures_;
    vector<figure> middle_;

    int height_ = 0;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_MEETING_LAYOUT_HPP
