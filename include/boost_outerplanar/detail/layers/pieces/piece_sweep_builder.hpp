// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_PIECE_SWEEP_BUILDER_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_PIECE_SWEEP_BUILDER_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/face.hpp>
#include <boost_outerplanar/detail/layers/pieces/fixed_figures.hpp>
#include <boost_outerplanar/detail/layers/pieces/height_table.hpp>
#include <boost_outerplanar/detail/layers/pieces/meeting.hpp>
#include <boost_outerplanar/detail/layers/pieces/meeting_layout.hpp>
#include <boost_outerplanar/detail/layers/pieces/ranking.hpp>
#include <boost_outerplanar/detail/layers/pieces/root_finder.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <boost/assert.hpp>

#include <optional>

namespace boost_outerplanar::detail::layers::pieces {

/// Turns measured heights into a sweep. Each figure is replaced by the first option of its
/// recurrence that fits its rows, until only edges are left.
class piece_sweep_builder {
public:
    piece_sweep_builder(const piece_tree& tree, const height_table& table, face& scratch,
                        sweep& drawing)
        : tree_(tree),
          table_(table),
          face_(scratch),
          order_(drawing.order),
          layout_(tree, table, drawing.layer),
          fixed_(tree, table, layout_) {
        pending_.reserve(32);
    }

    void draw_component(const root& start) {
        layout_.begin_component(start.height);
        if (start.vertex != none) {
            fixed_.draw_with_two_exits(start.vertex, none, all_rows);
        } else {
            draw_root_edge(start.dart);
        }
        finish_face();
        draw_pending();
    }

    /// Draws one measured piece or branch alone, on `height` rows.
    void draw_figure(const figure& wanted, int height) {
        layout_.begin_component(height);
        pending_.push_back(wanted);
        draw_pending();
    }

private:
    void draw_pending() {
        while (!pending_.empty()) {
            const figure next = pending_.back();
            pending_.pop_back();
            if (next.kind == form::edge) {
                order_.push_back(edge_of(next.target));
            } else {
                draw(next);
                finish_face();
            }
        }
    }

    /// Takes the first option that fits.
    struct first_fit {
        int rows_available;
        std::optional<meeting>* chosen;

        void operator()(const meeting& option) const {
            if (!*chosen && option.height() <= rows_available) *chosen = option;
        }
    };

    /// `options(offer)` lists meetings. Lays out the first that fits `where`, if there is one.
    template <typename Options>
    bool try_to_fit(strip where, Options options) {
        std::optional<meeting> chosen;
        options(first_fit{layout_.rows_of(where), &chosen});
        if (!chosen) return false;
        if (chosen->left.drawn.kind == form::exposed_rim) {
            draw_exposed_rim(chosen->left.drawn.where.within(where));
        } else {
            layout_.lay_out(*chosen, where);
        }
        return true;
    }

    /// Resolves the arms of the face at hand, and leaves the other figures for later.
    void finish_face() {
        vector<figure>& figures = layout_.figures();
        reserve_more(pending_, figures.size());
        while (!figures.empty()) {
            const figure next = figures.back();
            figures.pop_back();
            if (next.kind >= form::lane) {
                // An arm becomes a figure for each piece along it, and a long one most of our
                // memory.
                reserve_more(figures, next.target + 1);
                reserve_more(pending_, figures.size() + next.target);
                draw_arm(next);
            } else if (next.kind <= form::roofed_piece && next.target == ear_.dart) {
                pending_.push_back(ear_.edges);
            } else {
                pending_.push_back(next);
            }
        }
        ear_.dart = none;
    }

    void draw_arm(const figure& wanted) {
        std::optional<meeting> chosen;
        const first_fit offer{layout_.rows_of(wanted.where), &chosen};
        face_.arm_from(wanted.backwards)
            .options(wanted, [&](level entry, outlook beyond, const meeting& option) {
                if (entry == wanted.entry && beyond >= wanted.beyond) offer(option);
            });
        flank& last = chosen.value().right;
        const bool hands_on =
            last.drawn.kind == form::sideways_piece && last.drawn.beyond != last.beyond;
        if (hands_on) last.drawn.covered_exit = wanted.covered_exit;
        if (chosen->left.drawn.kind == form::tunnel)
            return fixed_.draw_over_tunnel(*chosen, wanted.where);
        layout_.lay_out(*chosen, wanted.where, hands_on ? none : wanted.covered_exit);
    }

    void draw(const figure& next) {
        if (next.kind == form::flat_branch) return draw_flat_branch(next.target, next.where);
        if (next.kind == form::sideways_branch)
            return draw_sideways_branch(next.target, next.where);
        if (next.kind == form::last_vertex) return fixed_.draw_last_vertex(next.target, next.where);
        if (next.kind == form::ear) return fixed_.draw_ear(next);
        if (next.kind == form::tunnel) return fixed_.draw_tunnel(next);
        if (table_.piece(next.target).is_empty) {
            if (next.covered_exit == none) return order_.push_back(edge_of(next.target));
            return layout_.lay_out({{lone_edge(next.target)}, {}, {}}, next.where,
                                   next.covered_exit);
        }
        if (next.beyond == blocked && next.covered_exit == none &&
            tree_.is_bare_triangle(next.target))
            return fixed_.draw_bare_triangle(next);
        if (next.kind == form::flat_piece)
            return draw_flat_piece(next.target,
                                   next.backwards ? next.where.mirrored() : next.where);
        layout_.middle().push_back(lone_edge(next.target));
        draw_beside_edge(next);
    }

    /// A sideways or roofed piece. What `middle()` holds comes first.
    void draw_beside_edge(const figure& piece) {
        arm& walk = face_.read_arm(piece.target, piece.backwards);
        const id last = face_.path().length();
        if (piece.kind == form::roofed_piece) {
            const flank half = walk.half(last, piece.entry, piece.beyond, all_rows);
            return layout_.lay_out({{}, {}, half}, piece.entry == near_row
                                                       ? layout_.top_rows(piece.where, half.height)
                                                       : piece.where);
        }
        walk.measure_hooks();
        flank hook = walk.hook(last, piece.beyond, all_rows);
        hook.drawn.covered_exit = piece.covered_exit;
        if (hook.height <= layout_.rows_of(piece.where))
            return layout_.lay_out({{}, {}, hook}, piece.where);
        BOOST_ASSERT(piece.kind == form::sideways_piece && piece.beyond == blocked);
        arm& from_below = face_.read_arm(piece.target, !piece.backwards);
        from_below.measure_hooks();
        layout_.lay_out({{}, {}, from_below.hook(last, blocked, all_rows.upside_down())},
                        piece.where);
    }

    void draw_root_edge(id dart) {
        // The edge comes with the piece on the right, so the one on the left is drawn here.
        const id behind = reversed(dart);
        fixed_.add_to_middle(tree_.corner_of(dart), upper_lane);
        fixed_.add_to_middle(tree_.corner_of(behind), lower_lane);
        pending_.push_back({form::sideways_piece, dart});
        draw_beside_edge({form::sideways_piece, behind, true, all_rows.mirrored()});
    }

    void draw_flat_piece(id piece, strip where) {
        where = layout_.top_rows(where, table_.piece(piece).flat);
        const auto options = [&](first_fit offer) { face_.flat_options(offer); };
        layout_.middle().push_back(lone_edge(piece));
        face_.read_piece(piece);
        if (try_to_fit(where, options)) return;
        layout_.middle().clear();
        ear_ = {face_.ear_of(piece), {form::ear, piece, false, where}};
        face_.read_past_ear(piece, ear_.dart);
        BOOST_VERIFY(try_to_fit(where, options));
    }

    void draw_flat_branch(id corner, strip where) {
        where = layout_.top_rows(where, table_.branch(corner).flat);
        if (tree_.is_bridge(corner)) {
            layout_.middle().push_back(lone_edge(tree_.first_spoke(corner)));
            draw_exposed_vertex(tree_.across(corner), where.without_top());
        } else {
            BOOST_VERIFY(try_block(corner, where, false,
                                   [&](first_fit offer) { face_.flat_options(offer); }));
        }
    }

    /// A branch that is lower when flat is drawn so.
    void draw_sideways_branch(id corner, strip where) {
        where = layout_.top_rows(where, table_.branch(corner).sideways);
        if (!tree_.is_bridge(corner)) {
            const auto options = [&](first_fit offer) { face_.sideways_branch_options(offer); };
            if (try_block(corner, where, true, options)) return;
        } else if (table_.rest(tree_.across(corner)).with_exits[1] <= layout_.rows_of(where)) {
            layout_.middle().push_back(lone_edge(tree_.first_spoke(corner)));
            return fixed_.draw_last_vertex(tree_.across(corner), where);
        }
        draw_flat_branch(corner, where);
    }

    /// Tries the faces at a corner until one fits.
    template <typename Options>
    bool try_block(id corner, strip where, bool needs_hooks, Options options) {
        for (id spoke = tree_.first_spoke(corner); !tree_.is_empty(spoke);
             spoke = tree_.first_within(spoke)) {
            face_.read_around(spoke);
            if (needs_hooks) face_.measure_hooks();
            if (try_to_fit(where, options)) return true;
        }
        return false;
    }

    void draw_exposed_rim(strip where) {
        const rim& path = face_.path();
        vector<figure>& middle = layout_.middle();
        const figure last_spoke = lone_edge(path.piece(0, true).dart);
        middle.insert(middle.begin(), lone_edge(path.piece(0, false).dart));
        const id first = path.vertex(1, false).corner;
        if (path.length() == 2) {
            middle.push_back(last_spoke);
            return draw_exposed_vertex(first, where);
        }
        const id piece = path.piece(1, false).dart;
        fixed_.add_to_middle(first, where.without_bottom());
        middle.push_back(lone_edge(piece));
        fixed_.add_to_middle(path.vertex(2, false).corner, where.without_bottom());
        middle.push_back(last_spoke);
        if (tree_.is_empty(piece)) return layout_.lay_out({}, where);
        face_.read_piece(piece);
        face_.measure_hooks();
        BOOST_VERIFY(try_to_fit(where, [&](first_fit offer) { face_.exposed_options(offer); }));
    }

    void draw_exposed_vertex(id corner, strip where) {
        const id vertex = tree_.vertex_of(corner);
        const int available = layout_.rows_of(where);
        if (table_.rest(corner).with_exits[2] <= available)
            return fixed_.draw_with_two_exits(vertex, corner, where);
        const ranking branches(tree_, table_, vertex, corner);
        if (branches.over_exposed_branch() > available) return fixed_.draw_stalk(corner, where);
        layout_.place(vertex, where);
        layout_.add_flat_branches(layout_.middle(), vertex, corner, branches, 1,
                                  where.without_bottom());
        BOOST_VERIFY(try_block(branches.corner(0), where, true,
                               [&](first_fit offer) { face_.exposed_options(offer); }));
    }

    const piece_tree& tree_;
    const height_table& table_;
    face& face_;
    vector<id>& order_;
    meeting_layout layout_;
    fixed_figures fixed_;
    vector<figure> pending_;  // the leftmost figure last

    /// While a face is drawn past an ear, the ear's dart stands for its whole triangle.
    struct {
        id dart = none;
        figure edges;
    } ear_;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_PIECE_SWEEP_BUILDER_HPP
