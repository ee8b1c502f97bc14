// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_HEIGHT_SEARCH_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_HEIGHT_SEARCH_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/work_meter.hpp>
#include <boost_outerplanar/detail/layers/pieces/element_bounds.hpp>
#include <boost_outerplanar/detail/layers/pieces/face.hpp>
#include <boost_outerplanar/detail/layers/pieces/height_estimates.hpp>
#include <boost_outerplanar/detail/layers/pieces/height_table.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>
#include <boost_outerplanar/detail/layers/pieces/posture_heights.hpp>
#include <boost_outerplanar/detail/layers/pieces/ranking.hpp>
#include <boost_outerplanar/detail/layers/pieces/reach.hpp>
#include <boost_outerplanar/detail/layers/pieces/request.hpp>
#include <boost_outerplanar/detail/layers/pieces/request_search.hpp>
#include <boost_outerplanar/detail/layers/pieces/tree_walk.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <tuple>
#include <utility>

namespace boost_outerplanar::detail::layers::pieces {

/// How many steps a `height_search` may take.
struct search_work {
    std::uint64_t in_all = 0;

    /// For a drawing that would meet the lower bound. Often there is none, and all is spent in
    /// vain.
    std::uint64_t for_last_row = 0;
};

/// Looks for drawings of components on fewer rows than the recurrences need.
///
/// Only a few elements decide the height: the *heavy* ones, which cannot hang beside a corridor on
/// the rows of the goal. From the leaves up, each is asked for one row less until it refuses, and
/// the answers become its estimates. Most are no higher than something within them, and so cost no
/// search at all.
class height_search {
public:
    height_search(const piece_tree& tree, height_table& table, face& scratch, int lower_bound,
                  const search_work& most)
        : tree_(tree),
          table_(table),
          heights_(tree, table, scratch),
          lower_bound_(lower_bound),
          left_(most),
          estimates_(tree, table),
          search_(tree, table, heights_, estimates_, meter_) {}

    height_search(const height_search&) = delete;
    height_search& operator=(const height_search&) = delete;

    const request_search& solutions() const { return search_; }

    /// The lowest request for the whole component of `vertex` that can be met on fewer rows than
    /// `height`, but on no fewer than `floor`.
    std::optional<request> lowest(id vertex, int height, int floor) {
        std::optional<request> best;
        goal_ = height - 1;
        // The drawing starts at an end of its corridor. A failure shows better where the ends are.
        for (id attempt = 0; attempt < most_attempts && goal_ >= floor; ++attempt) {
            vertex = heavy_end(vertex, attempt);
            looks_deeper_ = attempt > 0;
            for (; goal_ >= floor; --goal_) {
                meter_ =
                    work_meter(goal_ > lower_bound_ ? left_.in_all
                                                    : std::min(left_.in_all, left_.for_last_row));
                const std::optional<request> found = from_end(vertex);
                left_.in_all -= meter_.work();
                if (meter_.stopped()) return best;
                if (!found) break;
                best = found;
            }
        }
        return best;
    }

private:
    static constexpr id most_attempts = 3;

    /// The flat height from which on a branch is heavy. Later attempts take in a row more.
    int heavy() const { return looks_deeper_ ? goal_ - 1 : goal_; }

    static request for_branch(id corner, int height, reach sides) {
        return {corner,
                none,
                subject::branch,
                static_cast<rows>(height),
                {},
                {static_cast<std::uint8_t>(sides), 0},
                {}};
    }

    static request for_sideways_piece(id dart, int height) {
        return {dart,
                dart,
                subject::stretch,
                static_cast<rows>(height),
                {0, static_cast<rows>(height - 1)},
                {leftwards, leftwards},
                {}};
    }

    /// Steps from `vertex` into the heaviest element as long as there is one, and so arrives at a
    /// vertex with a single branch. Each attempt breaks ties in another way.
    id heavy_end(id vertex, id attempt) {
        heights_.measure_component(vertex);
        std::tuple<int, int, id, bool, id> heaviest;
        const auto offer = [&](int passed, int entered, bool is_piece, id target) {
            const id lot = (target + attempt * 0x85EBCA6BU) * 0x9E3779B9U;
            heaviest = std::max(heaviest, {passed, entered, lot, is_piece, target});
        };
        const auto offer_piece = [&](id dart) {
            const element_bounds least = estimates_.piece(dart);
            offer(least(leftwards, rightwards), least(leftwards, leftwards), true, dart);
        };
        const auto offer_branches = [&](id at, id left_out) {
            for (id corner = tree_.first_corner(at); corner < tree_.first_corner(at + 1);
                 ++corner) {
                if (corner == left_out) continue;
                const element_bounds least = estimates_.branch(corner);
                offer(least(both_ways), least(leftwards), false, corner);
            }
        };
        const auto offer_rest = [&](id corner) { offer_branches(tree_.vertex_of(corner), corner); };
        for (offer_branches(vertex, none); std::get<0>(heaviest) > 0;) {
            const auto [passed, entered, lot, is_piece, target] = std::exchange(heaviest, {});
            vertex = head_of(tree_.graph(),
                             is_piece ? tree_.first_within(target) : tree_.first_spoke(target));
            if (is_piece) tree_.for_each_within(target, offer_piece, offer_rest);
            if (!is_piece) tree_.for_each_in_branch(target, offer_piece, offer_rest);
        }
        return vertex;
    }

    std::optional<request> from_end(id end) {
        heights_.measure_component(end);
        estimates_.forget();
        walk_.from_leaves(
            tree_, end, [&](id dart) { learn_piece(dart); },
            [&](id corner) { learn_branch(corner); }, [](id) {},
            [&](id dart) { return !meter_.spend(1) || table_.piece(dart).flat < heavy() - 1; },
            [&](id corner) { return !meter_.spend(1) || table_.branch(corner).flat < heavy(); });
        request whole = for_branch(tree_.first_corner(end), goal_, leftwards);
        for (; whole.row[0] < 2 && !meter_.stopped(); ++whole.row[0]) {
            if (search_.can_meet(whole)) return whole;
        }
        return std::nullopt;
    }

    /// The least height from `measured` down to `floor` for which `ask(height)` is met. Whatever is
    /// above the goal is equally useless.
    template <typename Ask>
    int least_met(int measured, int floor, Ask ask) {
        int height = std::min(measured, goal_ + 1);
        while (height > floor && search_.can_meet(ask(height - 1))) --height;
        return height;
    }

    void learn_piece(id dart) {
        if (meter_.stopped()) return;
        element_bounds least = estimates_.derive_piece(dart);
        const int sideways = least_met(
            table_.piece(dart).sideways, std::max<int>(least(leftwards, leftwards), heavy() - 2),
            [&](int height) { return for_sideways_piece(dart, height); });
        least.raise([&](reach a, reach b) { return (a & b) == nowhere ? 0 : sideways; });
        estimates_.set_piece(dart, least);
    }

    void learn_branch(id corner) {
        if (meter_.stopped()) return;
        element_bounds least = estimates_.derive_branch(corner);
        const branch_heights& measured = table_.branch(corner);
        const int sideways =
            least_met(measured.sideways, std::max<int>(least(leftwards), heavy() - 1),
                      [&](int height) { return for_branch(corner, height, leftwards); });
        const int flat =
            least_met(measured.flat, std::max<int>({sideways, least(both_ways), heavy()}),
                      [&](int height) { return for_branch(corner, height, both_ways); });
        least.raise(branch_estimates(sideways, flat));
        estimates_.set_branch(corner, least);
    }

    const piece_tree& tree_;
    height_table& table_;
    posture_heights heights_;
    int lower_bound_;
    search_work left_;
    work_meter meter_{0};
    height_estimates estimates_;
    request_search search_;
    tree_walk walk_;
    int goal_ = 0;
    bool looks_deeper_ = false;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_HEIGHT_SEARCH_HPP
