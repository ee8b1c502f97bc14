// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_HEIGHT_ESTIMATES_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_HEIGHT_ESTIMATES_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/layers/pieces/bounds_catalogue.hpp>
#include <boost_outerplanar/detail/layers/pieces/element_bounds.hpp>
#include <boost_outerplanar/detail/layers/pieces/height_table.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>
#include <boost_outerplanar/detail/layers/pieces/reach.hpp>
#include <boost_outerplanar/detail/layers/pieces/request.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <utility>

namespace boost_outerplanar::detail::layers::pieces {

/// A branch that is left alone by its vertex saves a row at most.
inline element_bounds branch_estimates(int sideways, int flat) {
    return bounds_at_vertex(std::min(sideways, flat - 1), sideways, flat);
}

/// The rows below which a search does not look. They follow the recurrences of the lower bound, but
/// start from the heights that the elements have been drawn on. So they prove nothing, and are
/// seldom wrong.
class height_estimates {
public:
    height_estimates(const piece_tree& tree, const height_table& table)
        : tree_(tree), table_(table) {}

    bool rule_out(const request& wanted) {
        const element_bounds& least =
            catalogue_[wanted.kind == subject::branch ? of_branch(wanted.first)
                                                      : of_stretch(wanted.first, wanted.last)];
        if (!wanted.tunnel.exists())
            return least(wanted.reaches[0], wanted.reaches[1]) > wanted.height;
        if (wanted.tunnel.second == partner::nobody && !least.has_branches) return true;
        return least(wanted.reaches[0] & leftwards, wanted.reaches[1] & leftwards) >
               std::max(wanted.height, wanted.tunnel.height);
    }

    /// The estimates of an element are its measured heights, until others are derived or set.
    element_bounds piece(id dart) { return catalogue_[of_stretch(dart, dart)]; }
    element_bounds branch(id corner) { return catalogue_[of_branch(corner)]; }

    /// Takes the estimates that follow from those of the things within, and returns them.
    element_bounds derive_piece(id dart) {
        const id number =
            along(tree_.first_within(dart), tree_.last_within(dart), closure::adjacent);
        return catalogue_[known_[key(dart, dart)] = number];
    }

    /// The same, also for the pieces that lie behind the spokes.
    element_bounds derive_branch(id corner) {
        const id first = tree_.first_spoke(corner);
        if (!tree_.is_bridge(corner)) derive_piece(first);
        for (id spoke = tree_.first_within(first); spoke != none; spoke = tree_.first_within(spoke))
            derive_piece(reversed(spoke));
        const id block = of_stretch(first, first);
        const id number = catalogue_.joined(block, of_rest(tree_.across(corner)),
                                            bounds_catalogue::nothing, closure::same);
        return catalogue_[known_[key(corner, none)] = number];
    }

    void set_piece(id dart, const element_bounds& least) {
        known_[key(dart, dart)] = catalogue_.number_of(least);
    }

    void set_branch(id corner, const element_bounds& least) {
        known_[key(corner, none)] = catalogue_.number_of(least);
    }

    void forget() { known_ = decltype(known_)(); }

    /// The elements that have been looked at since the last call.
    std::uint64_t take_work() { return std::exchange(work_, 0); }

private:
    static std::uint64_t key(id first, id last) { return std::uint64_t{first} << 32U | last; }

    template <typename Estimate>
    id remembered(std::uint64_t name, Estimate estimate) {
        const auto found = known_.find(name);
        if (found != known_.end()) return found->second;
        const id number = estimate();
        return known_[name] = number;
    }

    id of_branch(id corner) {
        return remembered(key(corner, none), [&] {
            const branch_heights& heights = table_.branch(corner);
            return catalogue_.number_of(branch_estimates(heights.sideways, heights.flat));
        });
    }

    id of_rest(id corner) {
        if (!tree_.is_at_cut_vertex(corner)) return bounds_catalogue::nothing;
        const id vertex = tree_.vertex_of(corner);
        work_ += tree_.corners_at(vertex);
        gathered_branches all;
        for (id other = tree_.first_corner(vertex); other < tree_.first_corner(vertex + 1);
             ++other) {
            if (other != corner) all.add(catalogue_[of_branch(other)]);
        }
        return catalogue_.number_of(all.bounds());
    }

    id of_stretch(id first, id last) {
        if (first == last && tree_.is_empty(first)) return bounds_catalogue::lone_edge;
        return remembered(key(first, last), [&] {
            return first == last ? catalogue_.number_of(as_measured(table_.piece(first)))
                                 : along(first, last, closure::apart);
        });
    }

    id along(id first, id last, closure ends) {
        id result = of_stretch(first, first);
        for (id dart = first; dart != last; ++work_) {
            dart = tree_.next(dart);
            const id branches = of_rest(tree_.corner_of(dart));
            result = catalogue_.joined(result, branches, of_stretch(dart, dart),
                                       dart == last ? ends : closure::apart);
        }
        return result;
    }

    /// An end that reaches less far than in a measured posture saves a row at most.
    static element_bounds as_measured(const piece_heights& heights) {
        const auto roofed = [&](std::size_t roof) {
            return std::min(heights.roofed[roof][far_row][blocked],
                            heights.roofed[roof][near_row][blocked]);
        };
        const int between =
            std::min(heights.roofed[0][far_row][covered], heights.roofed[1][far_row][covered]);
        element_bounds result{{}, {}, {}, true, true, heights.has_branches};
        result.raise([&](reach a, reach b) -> int {
            if (a == both_ways && b == both_ways) return between;
            if ((a & b) != nowhere && (a | b) == both_ways) return roofed(a == both_ways ? 0 : 1);
            if ((a & b) != nowhere) return std::min({heights.sideways, roofed(0), roofed(1)});
            if ((a | b) == both_ways) return between - 1;
            return std::max(between - 2, (a | b) == nowhere ? 0 : heights.sideways - 1);
        });
        return result;
    }

    const piece_tree& tree_;
    const height_table& table_;
    bounds_catalogue catalogue_;
    std::unordered_map<std::uint64_t, id> known_;
    std::uint64_t work_ = 0;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_HEIGHT_ESTIMATES_HPP
