// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_SOLUTION_BUILDER_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_SOLUTION_BUILDER_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/arrangement.hpp>
#include <boost_outerplanar/detail/layers/pieces/height_table.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_sweep_builder.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>
#include <boost_outerplanar/detail/layers/pieces/ranking.hpp>
#include <boost_outerplanar/detail/layers/pieces/request.hpp>
#include <boost_outerplanar/detail/layers/pieces/request_search.hpp>
#include <boost_outerplanar/detail/layers/pieces/strip.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <list>

namespace boost_outerplanar::detail::layers::pieces {

/// Draws what a `request_search` has found. Each request is replaced by its steps, in a list from
/// left to right, until measured postures meet all that are left.
class solution_builder {
public:
    solution_builder(const piece_tree& tree, const height_table& table,
                     const request_search& search, piece_sweep_builder& figures, vector<id>& layer)
        : tree_(tree), table_(table), search_(search), figures_(figures), layer_(layer) {}

    /// `whole` asks for the only branch of a vertex.
    void draw_component(const request& whole) {
        layer_[tree_.vertex_of(whole.first)] = whole.row[0];
        entries_.assign(1, {{whole}, {}});
        for (pending_.push_back(entries_.begin()); !pending_.empty();) {
            const position next = pending_.back();
            pending_.pop_back();
            const request& wanted = next->placed.wanted;
            if (wanted.kind != subject::light_branches && !measured_figure(table_, wanted))
                replace_by_steps(next);
        }
        for (const entry& each : entries_) {
            if (each.placed.wanted.first != none) draw_measured(each.placed, whole.height);
        }
    }

private:
    struct entry;
    using position = std::list<entry>::iterator;

    struct entry {
        placed_request placed;
        position beyond_tunnel;  // an entry that is kept empty for what may come through
    };

    void replace_by_steps(position whole) {
        using tunnel_end = arrangement::tunnel_end;
        const placed_request& outer = whole->placed;
        const auto& [at, chosen] = search_.solution_of(outer.wanted);
        layer_[tree_.vertex_of(at.corner)] = static_cast<id>(outer.layer_of(chosen.row));
        arrangement steps(outer.wanted, at, chosen);
        if (chosen.tunnel_way > 0) steps.add_tunnel(chosen.tunnel_step, chosen.tunnel_way);

        std::list<entry> sequence;
        auto beyond = whole->beyond_tunnel;
        if (steps.tunnel() == tunnel_end::before || steps.tunnel() == tunnel_end::after)
            beyond = sequence.emplace(sequence.end());
        const auto last = steps.tunnel() == tunnel_end::after ? beyond : sequence.end();
        for (std::size_t i = 0; i < steps.size(); ++i) {
            const bool is_beyond = steps.tunnel() == tunnel_end::reached && i == chosen.tunnel_step;
            pending_.push_back(is_beyond ? beyond : sequence.emplace(last));
            *pending_.back() = {steps[i]->within(outer), beyond};
        }
        if (outer.is_mirrored) sequence.reverse();
        entries_.splice(entries_.erase(whole), sequence);
    }

    void draw_measured(const placed_request& placed, int height) {
        const request& wanted = placed.wanted;
        const int top = std::min(placed.first_row, placed.layer_of(wanted.height - 1));
        const strip where{static_cast<rows>(top), static_cast<rows>(height - top - wanted.height),
                          placed.is_upside_down, placed.is_mirrored};
        const auto draw = [&](figure drawn) {
            drawn.where = drawn.where.within(where);
            figures_.draw_figure(drawn, height);
        };
        if (wanted.kind != subject::light_branches) return draw(*measured_figure(table_, wanted));
        const id vertex = tree_.vertex_of(wanted.first);
        const ranking ranks(tree_, table_, vertex, wanted.first);
        for (id corner = tree_.first_corner(vertex); corner < tree_.first_corner(vertex + 1);
             ++corner) {
            if (corner != wanted.first && !ranks.is_among_first(3, corner))
                draw({form::flat_branch, corner, false, wanted.wider_side()});
        }
    }

    const piece_tree& tree_;
    const height_table& table_;
    const request_search& search_;
    piece_sweep_builder& figures_;
    vector<id>& layer_;
    std::list<entry> entries_;
    vector<position> pending_;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_SOLUTION_BUILDER_HPP
