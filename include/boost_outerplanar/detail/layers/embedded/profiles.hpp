// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PROFILES_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PROFILES_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/demand.hpp>
#include <boost_outerplanar/detail/layers/embedded/numbering.hpp>
#include <boost_outerplanar/detail/layers/embedded/recurrences.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// The *profile* of a part lists, for each posture, the demands in which it can be drawn.
/// Demands, lists and profiles have numbers, and equal ones share them. Most parts are low, and
/// low profiles are few, so most joints are not computed but looked up.
class profiles {
public:
    static constexpr id of_nothing = 0;
    static constexpr id of_edge = 1;

    /// The most demands that a posture keeps. Twice as many hardly ever lower a drawing.
    static constexpr std::size_t breadth = 6;

    /// The numbers of some demands, the lowest first, and then `none`.
    using list = std::array<id, breadth>;

    profiles() {
        draft_ = {loose_demand};
        const id loose = number_draft();
        draft_ = {demand{{{3, 1, 2}, {2, 0, 1}, {1, unrelated, 0}}}};
        const id upright = number_draft();
        profiles_.number({loose, loose, loose, loose, loose, 1});
        profiles_.number({upright, upright, upright, upright, loose, 0});
    }

    /// Calls `visit` for the demands of a posture, the lowest first.
    template <typename Visit>
    void for_each_demand(id profile, posture lying, Visit visit) const {
        for_each_in(list_of(profile, lying), visit);
    }

    const demand& lowest(id profile, posture lying) const {
        return demands_[lists_[list_of(profile, lying)][0]];
    }

    rules rules_for(joint kind, posture lying, id first, id second) const {
        return {kind, lying, {is_branch(first), is_branch(second)}};
    }

    id join(joint kind, id first, id second) {
        return remember({static_cast<id>(kind), first, second}, [&] {
            record joined{};
            for (std::size_t lying = 0; lying < posture_count; ++lying) {
                if (static_cast<posture>(lying) == posture::through) draft_through(joined);
                draft_joint(kind, static_cast<posture>(lying), first, second);
                joined[lying] = number_draft();
            }
            joined.back() = makes_branch(kind) || (is_branch(first) && is_branch(second)) ? 1 : 0;
            return joined;
        });
    }

    /// Demands for each posture but `through`.
    using upright_demands = std::array<vector<demand>, posture_count - 1>;

    /// The profile of a web, given those of its darts. `measure()` returns its upright demands.
    template <typename ProfileOf, typename Measure>
    id of_web(const rotation_system& web, ProfileOf profile_of, Measure measure) {
        id code = none;
        for (id dart = 0; dart < web.dart_count(); ++dart)
            code = web_codes_.number({code, web.next(dart), profile_of(dart)});
        return remember({static_cast<id>(joint::web), code, 0}, [&] {
            const upright_demands found = measure();
            record whole{};
            for (std::size_t lying = 0; lying < found.size(); ++lying) {
                for (const demand& each : found[lying]) offer(each);
                whole[lying] = number_draft();
            }
            draft_through(whole);
            whole[found.size()] = number_draft();
            return whole;
        });
    }

    /// The profile of a part that has both; `first` may be `none`.
    id either(id first, id second) {
        if (first == none || first == second) return second;
        return remember({none, std::min(first, second), std::max(first, second)}, [&] {
            record both = profiles_[first];
            for (std::size_t lying = 0; lying < posture_count; ++lying) {
                const id other = profiles_[second][lying];
                if (other == both[lying]) continue;
                for_each_in(both[lying], [&](const demand& each) { draft_.push_back(each); });
                for_each_in(other, [&](const demand& each) { offer(each); });
                both[lying] = number_draft();
            }
            return both;
        });
    }

private:
    /// A list for each posture, and then whether the part is a branch.
    using record = std::array<id, posture_count + 1>;

    bool is_branch(id profile) const { return profiles_[profile].back() != 0; }

    id list_of(id profile, posture lying) const {
        return profiles_[profile][static_cast<std::size_t>(lying)];
    }

    template <typename Visit>
    void for_each_in(id numbered_list, Visit visit) const {
        for (const id number : lists_[numbered_list]) {
            if (number == none) return;
            visit(demands_[number]);
        }
    }

    /// A question is an operation, and the two profiles that it is applied to.
    template <typename Compute>
    id remember(const std::array<id, 3>& question, Compute compute) {
        const id number = questions_.number(question);
        if (number == answers_.size()) answers_.push_back(profiles_.number(compute()));
        return answers_[number];
    }

    /// Keeps the draft free of demands that ask for more than another.
    void offer(const demand& added) {
        for (const demand& old : draft_) {
            if (asks_no_more(old, added)) return;
        }
        const auto is_needless = [&](const demand& old) { return asks_no_more(added, old); };
        draft_.erase(std::remove_if(draft_.begin(), draft_.end(), is_needless), draft_.end());
        draft_.push_back(added);
    }

    /// Makes a list of the draft, and empties that. The lowest demands stay, and of equally low
    /// ones those that leave the poles most freedom.
    id number_draft() {
        ranked_.clear();
        for (const demand& needs : draft_) {
            std::int64_t sum = 0;
            for (const auto& from : needs) {
                for (const row gap : from) sum += std::max(gap, -1);
            }
            ranked_.emplace_back(std::int64_t{height_of(needs)} << 33 | sum,
                                 demands_.number(needs));
        }
        draft_.clear();
        std::sort(ranked_.begin(), ranked_.end());
        list kept{};
        for (std::size_t i = 0; i < breadth; ++i)
            kept[i] = i < ranked_.size() ? ranked_[i].second : none;
        return lists_.number(kept);
    }

    /// A part lies through if it is floored, or roofed and turned.
    void draft_through(const record& upright) {
        for_each_in(upright[static_cast<std::size_t>(posture::floored)],
                    [&](const demand& each) { draft_.push_back(each); });
        for_each_in(upright[static_cast<std::size_t>(posture::roofed)],
                    [&](const demand& each) { offer(turned(each)); });
    }

    void draft_joint(joint kind, posture lying, id first, id second) {
        for (const rule& way : rules_for(kind, lying, first, second)) {
            const auto for_each_placed = [&](const role& where, auto visit) {
                for_each_demand(where.is_second ? second : first, where.lying,
                                [&](const demand& own) { visit(placed(own, kind, where)); });
            };
            on_right_.clear();
            for_each_placed(way[1], [&](const gaps<4>& right) { on_right_.push_back(right); });
            for_each_placed(way[0], [&](const gaps<4>& left) {
                for (const gaps<4>& right : on_right_) offer(joint_demand(left, right));
            });
        }
    }

    numbering<demand> demands_;
    numbering<list> lists_;
    numbering<record> profiles_;
    numbering<std::array<id, 3>> questions_;
    vector<id> answers_;
    numbering<std::array<id, 3>> web_codes_;  // each lengthens an earlier one by a dart
    vector<demand> draft_;
    vector<std::pair<std::int64_t, id>> ranked_;
    vector<gaps<4>> on_right_;
};

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PROFILES_HPP
