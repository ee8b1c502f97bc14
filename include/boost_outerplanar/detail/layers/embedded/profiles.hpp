// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PROFILES_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PROFILES_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/slice.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/recurrences.hpp>
#include <boost_outerplanar/detail/layers/embedded/spacing.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <unordered_map>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// The *profile* of a strand lists, for each posture, the spacings in which it can be drawn. A
/// profile has a number, and equal ones share it. Most strands are low, and low profiles are few,
/// so most joints are not computed but looked up.
class profiles {
public:
    static constexpr id of_nothing = 0;
    static constexpr id of_edge = 1;

    /// Each posture keeps at most `breadth` spacings.
    explicit profiles(id breadth) : breadth_(breadth), results_(64) {
        for (vector<spacing>& list : draft_) list = {loose_spacing};
        number_draft(true);
        for (std::size_t lying = 0; lying + 1 < posture_count; ++lying)
            draft_[lying] = {spacing{{{3, 1, 2}, {2, 0, 1}, {1, unrelated, 0}}}};
        number_draft(false);
    }

    /// The lowest comes first.
    slice<spacing> spacings(id profile, posture lying) const {
        const id* const start = &records_[profile].start[static_cast<std::size_t>(lying)];
        return {spacings_.data() + start[0], spacings_.data() + start[1]};
    }

    row height(id profile, posture lying) const { return height_of(spacings(profile, lying)[0]); }

    rules rules_for(joint kind, posture lying, id first, id second) const {
        return {kind, lying, {records_[first].is_branch, records_[second].is_branch}};
    }

    id join(joint kind, id first, id second) {
        return remember({static_cast<id>(kind), first, second}, [&] {
            for (std::size_t lying = 0; lying < posture_count; ++lying)
                draft_joint(kind, static_cast<posture>(lying), first, second);
            const bool is_closed = kind == joint::closed || kind == joint::slide;
            return number_draft(is_closed ||
                                (records_[first].is_branch && records_[second].is_branch));
        });
    }

    /// The profile of a strand that has both; `first` may be `none`.
    id either(id first, id second) {
        if (first == none || first == second) return second;
        return remember({none, std::min(first, second), std::max(first, second)}, [&] {
            for (std::size_t lying = 0; lying < posture_count; ++lying) {
                draft_[lying].clear();
                for (const id profile : {first, second}) {
                    for (const spacing& each : spacings(profile, static_cast<posture>(lying)))
                        offer(draft_[lying], each);
                }
                trim(draft_[lying]);
            }
            return number_draft(records_[first].is_branch);
        });
    }

private:
    struct record {
        std::array<id, posture_count + 1> start;
        bool is_branch;
    };

    /// An operation, and the two profiles that it is applied to.
    using question = std::array<id, 3>;

    struct result {
        question asked{};
        id profile = none;
    };

    static std::uint64_t mix(std::uint64_t hash, std::uint64_t value) {
        return (hash ^ hash >> 29 ^ value) * 0x9E3779B97F4A7C15U;
    }

    result& slot_of(const question& asked) {
        const std::size_t mask = results_.size() - 1;
        auto i = static_cast<std::size_t>(mix(mix(mix(0, asked[0]), asked[1]), asked[2]) >> 32);
        for (;; ++i) {
            result& slot = results_[i & mask];
            const auto& [operation, first, second] = slot.asked;
            if (slot.profile == none ||
                (operation == asked[0] && first == asked[1] && second == asked[2]))
                return slot;
        }
    }

    template <typename Compute>
    id remember(const question& asked, Compute compute) {
        result& slot = slot_of(asked);
        if (slot.profile != none) return slot.profile;
        const id profile = compute();
        slot = {asked, profile};
        if (4 * ++result_count_ > 3 * results_.size()) {
            for (const result& old : std::exchange(results_, vector<result>(2 * results_.size()))) {
                if (old.profile != none) slot_of(old.asked) = old;
            }
        }
        return profile;
    }

    /// Keeps `list` free of spacings that ask for more than another.
    static void offer(vector<spacing>& list, const spacing& added) {
        for (const spacing& old : list) {
            if (asks_no_more(old, added)) return;
        }
        const auto is_needless = [&](const spacing& old) { return asks_no_more(added, old); };
        list.erase(std::remove_if(list.begin(), list.end(), is_needless), list.end());
        list.push_back(added);
    }

    /// Keeps the lowest spacings, and of equally low ones those that leave the poles most freedom.
    void trim(vector<spacing>& list) const {
        const auto rank = [](const spacing& needs) {
            row sum = 0;
            for (const auto& from : needs) {
                for (const row gap : from) sum += std::max(gap, -1);
            }
            return std::pair(height_of(needs), sum);
        };
        std::sort(list.begin(), list.end(), [&](const spacing& a, const spacing& b) {
            return rank(a) != rank(b) ? rank(a) < rank(b) : a < b;
        });
        if (list.size() > breadth_) list.resize(breadth_);
    }

    void draft_joint(joint kind, posture lying, id first, id second) {
        vector<spacing>& list = draft_[static_cast<std::size_t>(lying)];
        list.clear();
        for (const auto& [left, right] : rules_for(kind, lying, first, second)) {
            on_right_.clear();
            for (const spacing& own : spacings(right.is_second ? second : first, right.lying))
                on_right_.push_back(placed(own, kind, right));
            for (const spacing& own : spacings(left.is_second ? second : first, left.lying)) {
                const gaps<4> on_left = placed(own, kind, left);
                for (const gaps<4>& each : on_right_) offer(list, joint_spacing(on_left, each));
            }
        }
        if (lying == posture::through) {
            for (const spacing& each : draft_[static_cast<std::size_t>(posture::floored)])
                offer(list, each);
            for (const spacing& each : draft_[static_cast<std::size_t>(posture::roofed)])
                offer(list, turned(each));
        }
        trim(list);
    }

    bool is_draft(id profile) const {
        for (std::size_t lying = 0; lying < posture_count; ++lying) {
            const slice<spacing> list = spacings(profile, static_cast<posture>(lying));
            if (!std::equal(list.begin(), list.end(), draft_[lying].begin(), draft_[lying].end()))
                return false;
        }
        return true;
    }

    id number_draft(bool is_branch) {
        std::uint64_t hash = 0;
        for (const vector<spacing>& list : draft_) {
            hash = mix(hash, list.size());
            for (const spacing& needs : list) {
                for (const auto& from : needs) {
                    for (const row gap : from) hash = mix(hash, static_cast<id>(gap));
                }
            }
        }
        // Two profiles with the same hash only lose the sharing.
        const auto [known, is_new] = numbers_.try_emplace(hash, count_of(records_));
        if (!is_new && is_draft(known->second)) return known->second;
        record added{{count_of(spacings_)}, is_branch};
        for (std::size_t lying = 0; lying < posture_count; ++lying) {
            append_all(spacings_, draft_[lying]);
            added.start[lying + 1] = count_of(spacings_);
        }
        records_.push_back(added);
        return count_of(records_) - 1;
    }

    id breadth_;
    vector<record> records_;
    vector<spacing> spacings_;
    std::unordered_map<std::uint64_t, id> numbers_;  // of the profiles, by their hash
    vector<result> results_;                         // a hash table, whose size is a power of two
    std::size_t result_count_ = 0;
    std::array<vector<spacing>, posture_count> draft_;
    vector<gaps<4>> on_right_;
};

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PROFILES_HPP
