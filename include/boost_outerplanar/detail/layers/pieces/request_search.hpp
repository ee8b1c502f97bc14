// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_REQUEST_SEARCH_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_REQUEST_SEARCH_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/graph/work_meter.hpp>
#include <boost_outerplanar/detail/layers/pieces/arrangement.hpp>
#include <boost_outerplanar/detail/layers/pieces/height_estimates.hpp>
#include <boost_outerplanar/detail/layers/pieces/height_table.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>
#include <boost_outerplanar/detail/layers/pieces/posture_heights.hpp>
#include <boost_outerplanar/detail/layers/pieces/ranking.hpp>
#include <boost_outerplanar/detail/layers/pieces/request.hpp>

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <unordered_map>
#include <utility>

namespace boost_outerplanar::detail::layers::pieces {

/// Decides whether requests can be met, by a depth-first search over the arrangements of their
/// splits. It goes no deeper where a measured posture fits, or where the estimates rule one out.
///
/// A tunnel takes a row from the other steps. So one is only tried where a single step fails
/// without it, and only for that step.
class request_search {
public:
    /// How a request is met that no measured posture meets.
    struct solution {
        split at;
        choice chosen;
    };

    request_search(const piece_tree& tree, const height_table& table, posture_heights& heights,
                   height_estimates& estimates, work_meter& meter)
        : tree_(tree), table_(table), heights_(heights), estimates_(estimates), meter_(meter) {}

    /// Says no if the work runs out.
    bool can_meet(const request& wanted) {
        if (const verdict known = look_up(wanted); known != verdict::unknown)
            return known == verdict::yes;
        open(wanted);
        bool is_met = false;
        while (!path_.empty() && meter_.spend(1 + estimates_.take_work())) {
            frame& top = path_.back();
            const trial result = try_choice(top);
            if (result.answer == verdict::unknown) {
                open(result.open_step);
            } else if (result.answer == verdict::yes || !advance(top, result)) {
                is_met = result.answer == verdict::yes;
                close(is_met);
            }
        }
        path_.clear();
        splits_.clear();
        return is_met && !meter_.stopped();
    }

    const solution& solution_of(const request& wanted) const {
        return solutions_[answers_.at(wanted.key())];
    }

private:
    enum class verdict { no, yes, unknown };

    struct frame {
        request wanted;
        std::size_t first_split = 0;  // its splits are the last of `splits_` from here on
        std::size_t at = 0;
        choice chosen;
        std::optional<arrangement> steps;  // of that choice, without a tunnel
    };

    struct trial {
        verdict answer = verdict::no;
        request open_step;  // that must be decided first
        std::size_t only_failure = arrangement::most_steps;
    };

    verdict look_up(const request& wanted) {
        if (wanted.kind == subject::light_branches) {
            meter_.spend(tree_.corners_at(tree_.vertex_of(wanted.first)));
            const ranking branches(tree_, table_, tree_.vertex_of(wanted.first), wanted.first);
            return branches.height(3, 0) + wanted.wider_side().margin() <= wanted.height
                       ? verdict::yes
                       : verdict::no;
        }
        if (measured_figure(table_, wanted)) return verdict::yes;
        if (estimates_.rule_out(wanted)) return verdict::no;
        meter_.spend(1);
        const auto found = answers_.find(wanted.key());
        if (found == answers_.end()) return verdict::unknown;
        return found->second == none ? verdict::no : verdict::yes;
    }

    trial try_choice(frame& top) {
        if (!top.steps) top.steps.emplace(top.wanted, splits_[top.at], top.chosen);
        if (top.chosen.tunnel_way == 0) return try_steps(*top.steps, 0, 1);
        arrangement steps = *top.steps;
        if (!steps.add_tunnel(top.chosen.tunnel_step, top.chosen.tunnel_way)) return {};
        return try_steps(steps, top.chosen.tunnel_step, 0);
    }

    /// Looks at the steps from `first` on, and gives up after more failures than are `allowed`.
    /// The step `first` is the last to be searched.
    trial try_steps(const arrangement& steps, std::size_t first, int allowed) {
        trial result{verdict::yes, {}};
        for (std::size_t count = 0; count < steps.size(); ++count) {
            const std::size_t i = first + count - (first + count < steps.size() ? 0 : steps.size());
            const std::optional<placed_request> step = steps[i];
            if (!step) return {};
            const verdict known = look_up(step->wanted);
            if (known == verdict::unknown) {
                result.answer = known;
                result.open_step = step->wanted;
            } else if (known == verdict::no) {
                if (--allowed < 0 || step->wanted.kind == subject::light_branches) return {};
                result.only_failure = i;
            }
        }
        if (result.answer == verdict::yes && result.only_failure < steps.size())
            result.answer = verdict::no;
        return result;
    }

    /// Goes on to the next choice, if there is one.
    bool advance(frame& top, const trial& failed) {
        choice& next = top.chosen;
        if (failed.only_failure < top.steps->size()) {
            next.tunnel_step = static_cast<std::uint8_t>(failed.only_failure);
            next.tunnel_way = 1;
            return true;
        }
        if (next.tunnel_way > 0 && ++next.tunnel_way <= top.steps->tunnel_ways()) return true;
        next.tunnel_way = 0;
        top.steps.reset();
        const split& at = splits_[top.at];
        if (++next.places < std::array{1, 3, 9, 27, 27}[at.branch_count()]) return true;
        next.places = 0;
        const bool has_both = at.stretches[0][0] != none && at.stretches[1][0] != none;
        next.b_comes_first = has_both && !next.b_comes_first;
        if (next.b_comes_first) return true;
        // x is tried on the two rows at each border, from the bottom up.
        const int bottom = top.wanted.height - 1;
        const bool is_last_row = next.row == 0;
        next.row = static_cast<rows>(is_last_row          ? bottom
                                     : next.row == bottom ? bottom - 1
                                                          : std::min(next.row - 1, 1));
        return !is_last_row || ++top.at < splits_.size();
    }

    void open(const request& wanted) {
        path_.push_back(
            {wanted, splits_.size(), splits_.size(), {static_cast<rows>(wanted.height - 1)}, {}});
        if (wanted.kind == subject::branch) {
            split_branch(wanted.first);
        } else if (wanted.is_piece()) {
            split_rim(tree_.first_within(wanted.first), tree_.last_within(wanted.first));
        } else {
            split_rim(wanted.first, wanted.last, true);
        }
    }

    void close(bool is_met) {
        const frame& top = path_.back();
        answers_.emplace(top.wanted.key(), is_met ? count_of(solutions_) : none);
        if (is_met) solutions_.push_back({splits_[top.at], top.chosen});
        splits_.resize(top.first_split);
        path_.pop_back();
    }

    /// A block is one piece on either of its outer edges at the vertex, or a rim around any face.
    void split_branch(id corner) {
        id spoke = tree_.first_spoke(corner);
        add_split({spoke, spoke}, {none, none}, tree_.across(corner));
        if (tree_.is_bridge(corner)) return;
        heights_.measure_piece(spoke);
        for (; !tree_.is_empty(spoke); spoke = tree_.first_within(spoke))
            split_rim(tree_.first_within(spoke), reversed(spoke));
        const id behind = reversed(spoke);
        heights_.measure_piece(behind);
        add_split({none, none}, {behind, behind}, tree_.corner_of(behind));
    }

    /// A stretch that is only some of a rim is cut at its ends, much as an arm is.
    void split_rim(id first, id last, bool only_at_ends = false) {
        for (id dart = first; dart != last; dart = tree_.next(dart)) {
            const id next = tree_.next(dart);
            meter_.spend(1);
            if (!only_at_ends || dart == first || next == last)
                add_split({first, dart}, {next, last}, tree_.corner_of(next));
        }
    }

    void add_split(std::array<id, 2> from_a, std::array<id, 2> to_b, id corner) {
        const id vertex = tree_.vertex_of(corner);
        meter_.spend(tree_.corners_at(vertex));
        const ranking ranks(tree_, table_, vertex, corner);
        splits_.push_back({{from_a, to_b},
                           corner,
                           {ranks.corner(0), ranks.corner(1), ranks.corner(2), ranks.corner(3)}});
    }

    using request_key = std::array<std::uint64_t, 2>;

    const piece_tree& tree_;
    const height_table& table_;
    posture_heights& heights_;
    height_estimates& estimates_;
    work_meter& meter_;
    std::unordered_map<request_key, id, boost::hash<request_key>>
        answers_;  // a solution, or `none`
    vector<solution> solutions_;
    vector<frame> path_;
    vector<split> splits_;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_REQUEST_SEARCH_HPP
