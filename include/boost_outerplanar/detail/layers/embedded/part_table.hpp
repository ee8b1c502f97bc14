// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PART_TABLE_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PART_TABLE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/slice.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/profiles.hpp>
#include <boost_outerplanar/detail/layers/embedded/recurrences.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// A *part* is a subgraph that touches the rest only at its poles. This is one with its place in a
/// drawing.
struct placed_part {
    id part;
    posture lying;
    bool is_turned;

    /// The rows of its upper wall, tail, head and lower wall, as the part sees them: negated if
    /// it is turned.
    std::array<row, 4> rows;

    bool has_room_for(const demand& needs) const {
        const std::array<row, 3> lower{rows[3], rows[tail], rows[head]};
        demand room{};
        for (std::size_t x = 0; x < 3; ++x) {
            for (std::size_t y = 0; y < 3; ++y) room[x][y] = lower[y] - rows[x];
        }
        return asks_no_more(needs, room);
    }

    /// The same place, as seen by a part that is turned the other way.
    placed_part turned_over() const {
        return {part, lying, !is_turned, {-rows[3], -rows[1], -rows[2], -rows[0]}};
    }
};

/// A plane graph whose edges stand for parts. Some may be parallel, and every vertex has at least
/// two. If it is a *web*, vertex 0 is its tail and vertex 1 its head. Edge 0 leads from the one to
/// the other on its inner side, and stands for nothing.
struct kernel {
    compact_graph graph;
    rotation_system rotation;
    vector<id> part;  ///< of each dart, with the face of that dart on its outer side
    id outer_dart = none;
};

/// A part is a single dart, or is made of smaller parts: a *chain* of them, its *links*, or a web.
/// It leads from its tail to its head, which are one vertex if it is a branch. This table numbers
/// the chains and webs after the darts, and knows the profile of each.
class part_table {
public:
    /// The way back over a bridge, which is measured as an edge but not drawn.
    static constexpr id way_back = none - 1;
    static constexpr id nothing = none;

    /// A longer chain has runs of its links gathered into chains of their own.
    static constexpr id most_links = 8;

    struct chain {
        id first_link;
        id profile;
        id base;  ///< a dart from its tail to its head, if it is `based`
        joint kind;
        std::uint8_t link_count;
    };

    /// `[i][j]` is the profile of the links from `i` up to, but without, `j`.
    using run_profiles = std::array<std::array<id, most_links + 1>, most_links + 1>;

    part_table(id dart_count, profiles& known) : dart_count_(dart_count), known_(&known) {}

    profiles& known() const { return *known_; }
    bool is_chain(id part) const { return dart_count_ <= part && part < way_back; }
    id chain_count() const { return count_of(chains_); }
    id chain_number(id part) const { return part - dart_count_; }
    const chain& operator[](id part) const { return chains_[chain_number(part)]; }

    slice<id> links_of(const chain& whole) const {
        const id* const first = links_.data() + whole.first_link;
        return {first, first + whole.link_count};
    }

    id profile_of(id part) const {
        if (is_chain(part)) return (*this)[part].profile;
        return part == nothing ? profiles::of_nothing : profiles::of_edge;
    }

    row height(id part, posture lying) const {
        return height_of(known_->lowest(profile_of(part), lying));
    }

    /// What decides the way to the far end: a heavier part gains more from coming last.
    std::pair<row, row> weight(id part) const {
        if (profile_of(part) <= profiles::of_edge) return {0, 0};
        return {height(part, posture::open), height(part, posture::through)};
    }

    bool has_webs() const { return !webs_.empty(); }
    const kernel& web_of(const chain& whole) const { return webs_[whole.first_link]; }

    id add_web(kernel web, id profile) {
        chains_.push_back({count_of(webs_), profile, none, joint::web, 0});
        webs_.push_back(std::move(web));
        return dart_count_ + chain_count() - 1;
    }

    id add(joint kind, id first, id second) {
        const std::array<id, 2> both{first, second};
        return add(kind, {both.data(), both.data() + 2});
    }

    /// Joins the links in series, and the two halves of each split of them by `kind`. A `slide` is
    /// a bridge, the branches at its far end, and the way back.
    id add(joint kind, slice<id> links, id base = none) {
        if (links.size() == 1) return links[0];
        std::array<id, most_links> gathered{};
        id count = 0;
        id start = 0;
        for (const id end : cuts_of(links)) {
            if (end == start) continue;
            gathered[count++] = add(joint::series, {links.begin() + start, links.begin() + end});
            start = end;
        }
        chain added{count_of(links_), none, base, kind, static_cast<std::uint8_t>(count)};
        links_.insert(links_.end(), gathered.begin(), gathered.begin() + count);
        run_profiles runs;
        measure_runs(added, runs);
        for_each_split(kind, 0, count, [&](joint by, id split, id end) {
            added.profile =
                known_->either(added.profile, known_->join(by, runs[0][split], runs[split][end]));
            return false;
        });
        chains_.push_back(added);
        return dart_count_ + chain_count() - 1;
    }

    /// Calls `visit(joint, split, end)` for each way to make one part of the links from `first`
    /// to `last`, by joining those before `split` with those from there to `end`. Stops as soon as
    /// `visit` returns true, and returns whether it did.
    template <typename Visit>
    static bool for_each_split(joint kind, id first, id last, Visit visit) {
        if (kind == joint::slide && visit(kind, first + 1, last - 1)) return true;
        for (id split = first + 1; split < last; ++split) {
            if (visit(kind == joint::slide ? joint::closed : kind, split, last)) return true;
        }
        return false;
    }

    /// Finds the profile of each run of links but the whole.
    void measure_runs(const chain& whole, run_profiles& runs) const {
        const slice<id> links = links_of(whole);
        for (id i = 0; i < links.size(); ++i) {
            runs[i][i] = profiles::of_nothing;
            runs[i][i + 1] = profile_of(links[i]);
        }
        for (id length = 2; length < links.size(); ++length) {
            for (id i = 0, j = length; j <= links.size(); ++i, ++j) {
                id profile = none;
                for (id split = i + 1; split < j; ++split) {
                    profile = known_->either(
                        profile, known_->join(joint::series, runs[i][split], runs[split][j]));
                }
                runs[i][j] = profile;
            }
        }
    }

private:
    /// Where the gathered runs end. The first link, the last and the two highest stay by
    /// themselves, and no run has more than three quarters of the links, so runs nest O(log n)
    /// deep.
    std::array<id, most_links> cuts_of(slice<id> links) const {
        const id count = links.size();
        std::array<id, most_links> cuts{};
        if (count <= 5) {
            for (id i = 0; i < most_links; ++i) cuts[i] = std::min(i + 1, count);
            return cuts;
        }
        std::array<std::pair<row, id>, 2> highest{};
        for (id i = 0; i < count; ++i) {
            const std::pair<row, id> link{height(links[i], posture::through), i};
            if (link > highest[1]) highest[1] = link;
            if (link > highest[0]) std::swap(highest[0], highest[1]);
        }
        const id a = highest[0].second;
        const id b = highest[1].second;
        const auto is_central = [&](id i) { return count / 4 <= i && i < count - count / 4; };
        const id centre = is_central(a) || is_central(b) ? count : count / 2;
        cuts = {1, a, a + 1, b, b + 1, centre, count - 1, count};
        std::sort(cuts.begin(), cuts.end());
        return cuts;
    }

    id dart_count_;
    profiles* known_;
    vector<chain> chains_;
    vector<id> links_;
    vector<kernel> webs_;
};

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PART_TABLE_HPP
