// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_ARRANGEMENT_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_ARRANGEMENT_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/layers/pieces/postures.hpp>
#include <boost_outerplanar/detail/layers/pieces/reach.hpp>
#include <boost_outerplanar/detail/layers/pieces/request.hpp>
#include <boost_outerplanar/detail/layers/pieces/split.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <utility>

namespace boost_outerplanar::detail::layers::pieces {

/// Turns a choice into a sequence of *steps*, each a smaller request.
///
/// A vertex lives from its first step to its last, and beyond the sequence where it reaches out.
/// That settles the rest. A step has the rows between the vertices that live through it, and its
/// own ends reach out where they live on.
class arrangement {
public:
    static constexpr std::size_t most_steps = 7;

    /// Where the thing beyond the tunnel is drawn.
    enum class tunnel_end {
        no_tunnel,
        before,     ///< before all steps
        after,      ///< after them
        handed_on,  ///< where the whole request was offered rows
        reached,    ///< the same, and the step itself is that thing
    };

    arrangement(const request& whole, const split& at, const choice& chosen) : whole_(whole) {
        const slot other_end = whole.kind == subject::branch ? a : b;
        const std::array<step, 2> stretches{
            {{subject::stretch, at.stretches[0][0], at.stretches[0][1], {a, x}},
             {subject::stretch, at.stretches[1][0], at.stretches[1][1], {x, other_end}}}};
        const reach shared = whole.reaches[0] & whole.reaches[1];
        const auto add_edge_if = [&](bool here) {
            if (here && whole.is_piece()) add({subject::edge, whole.first, none, {a, b}});
        };
        add_edge_if((shared & leftwards) != nowhere);
        add_branches(at, chosen.places, 1);
        add(stretches[chosen.b_comes_first ? 1 : 0]);
        add_edge_if(shared == nowhere);
        add_branches(at, chosen.places, 2);
        add(stretches[chosen.b_comes_first ? 0 : 1]);
        add_branches(at, chosen.places, 0);
        add_edge_if(shared == rightwards);
        lives_[a].row = whole.row[0];
        lives_[b].row = whole.row[1];
        lives_[x].row = chosen.row;
        find_lives(most_steps);
    }

    std::size_t size() const { return size_; }
    tunnel_end tunnel() const { return tunnel_; }

    /// An offer to the whole is taken up or handed on. A new one leads to either side, along either
    /// border, with one of four partners.
    unsigned tunnel_ways() const { return whole_.tunnel.exists() ? 2 : 16; }

    /// Gives step `i` a tunnel. Fails if there is no such way.
    bool add_tunnel(std::size_t i, unsigned way) {
        tunnel_step_ = i;
        if (whole_.tunnel.exists()) return way == 1 ? take_up_offer() : hand_on_offer();
        const std::array<slot, 2>& ends = steps_[i].ends;
        const unsigned bits = way - 1;
        if (bits % 4 == 2 && ends[0] == ends[1]) return false;
        tunnel_ = bits / 8 == 0 ? tunnel_end::after : tunnel_end::before;
        if (i == (tunnel_ == tunnel_end::before ? 0 : size_ - 1)) return false;  // nothing to pass
        runs_on_top_ = bits / 4 % 2 == 1;
        partner_ = std::array{nobody, ends[0], ends[1], inner}[bits % 4];
        dig(runs_on_top_ ? 0 : whole_.height - 1);
        return true;
    }

    /// Nothing if the step is cut in two by a vertex, or its tunnel is blocked or of no use.
    std::optional<placed_request> operator[](std::size_t i) const {
        const step& self = steps_[i];
        const bool has_tunnel = tunnel_ != tunnel_end::no_tunnel && i == tunnel_step_;
        if (has_tunnel && tunnel_ == tunnel_end::reached) return beyond_tunnel(self);
        const int time = static_cast<int>(i);
        const std::array<reach, 2> reaches{lives_[self.ends[0]].reach_at(time),
                                           lives_[self.ends[1]].reach_at(time)};
        std::optional<row_range> room = room_for(self.ends, time);
        if (!room || !narrow(*room, self, reaches, has_tunnel)) return std::nullopt;
        if (!has_tunnel) return in_standard_position(self, reaches, *room);
        placed_request result =
            place(self, reaches, *room, runs_on_top_, tunnel_ == tunnel_end::before);
        if (result.layer_of(result.wanted.height - 1) != lives_[runner].row) return std::nullopt;
        result.wanted.tunnel = offer_to(self);
        if (!can_use_tunnel(result.wanted)) return std::nullopt;
        return result;
    }

private:
    /// The vertices that matter. The runner leaves through the tunnel, and so does an inner
    /// partner.
    enum slot : std::uint8_t { a, b, x, runner, inner, nobody };

    // Times beyond those of the steps, on the right. On the left they are negative.
    static constexpr int beside_steps = 50;
    static constexpr int outside = 100;

    struct step {
        subject kind;
        id first;
        id last;
        std::array<slot, 2> ends;  // the same twice for branches

        bool touches(slot vertex) const { return ends[0] == vertex || ends[1] == vertex; }
    };

    struct life {
        int row = 0;
        int begins = outside;
        int ends = -outside;

        void include(int time) {
            begins = std::min(begins, time);
            ends = std::max(ends, time);
        }

        reach reach_at(int time) const {
            return (begins < time ? leftwards : nowhere) | (ends > time ? rightwards : nowhere);
        }
    };

    struct row_range {
        int top;
        int bottom;
    };

    void add(const step& next) {
        if (next.first != none) steps_[size_++] = next;
    }

    /// The heaviest branch comes outermost, where it may take over the row of x.
    void add_branches(const split& at, unsigned places, unsigned place) {
        const unsigned count = at.branch_count();
        for (unsigned i = 0; i < count; ++i) {
            const unsigned rank = place == 0 ? count - 1 - i : i;
            if ((rank == 0 ? places : rank == 1 ? places / 3 : places / 9) % 3 != place) continue;
            add(rank < 3 ? step{subject::branch, at.branches[rank], none, {x, x}}
                         : step{subject::light_branches, at.corner, none, {x, x}});
        }
    }

    void find_lives(std::size_t left_out) {
        for (life& each : lives_) each = {each.row};
        for (std::size_t i = 0; i < size_; ++i) {
            if (i == left_out) continue;
            for (const slot end : steps_[i].ends) lives_[end].include(static_cast<int>(i));
        }
        // Even with nothing beyond it, x must reach out somewhere.
        if (size_ == 1) lives_[x].include(whole_.reaches[0] == rightwards ? -1 : 1);
        for (const slot end : {a, b}) {
            if (end == b && whole_.kind == subject::branch) break;
            if ((whole_.reaches[end] & leftwards) != nowhere) lives_[end].begins = -outside;
            if ((whole_.reaches[end] & rightwards) != nowhere) lives_[end].ends = outside;
        }
    }

    slot offered_partner() const {
        return std::array{nobody, a, b, inner}[static_cast<std::size_t>(whole_.tunnel.second)];
    }

    /// x is the runner.
    bool take_up_offer() {
        const step& self = steps_[tunnel_step_];
        const bool fits = self.kind == subject::branch ? !whole_.tunnel.partner_goes_on
                                                       : self.touches(offered_partner());
        if (!fits || lives_[x].row != whole_.height - 1) return false;
        tunnel_ = tunnel_end::reached;
        find_lives(tunnel_step_);
        lives_[x].ends = outside;
        return true;
    }

    bool hand_on_offer() {
        tunnel_ = tunnel_end::handed_on;
        partner_ = offered_partner();
        if (partner_ == inner && lives_[x].row == whole_.height - 2) partner_ = x;
        dig(whole_.height - 1);
        return partner_ == nobody || partner_ == inner || steps_[tunnel_step_].touches(partner_);
    }

    int time_beyond_tunnel() const {
        if (tunnel_ == tunnel_end::handed_on) return outside;
        return tunnel_ == tunnel_end::before ? -beside_steps : beside_steps;
    }

    void dig(int row) {
        lives_[runner].row = row;
        lives_[inner].row = runs_on_top_ ? row + 1 : row - 1;
        for (const slot vertex : {runner, partner_}) {
            if (vertex == nobody) continue;
            lives_[vertex].include(static_cast<int>(tunnel_step_));
            lives_[vertex].include(time_beyond_tunnel());
        }
    }

    /// The rows around `ends` that no other vertex lives on at that time.
    std::optional<row_range> room_for(std::array<slot, 2> ends, int time) const {
        const auto [upper, lower] = std::minmax(lives_[ends[0]].row, lives_[ends[1]].row);
        row_range room{0, whole_.height - 1};
        for (const slot other : {a, b, x, runner, inner}) {
            const life& wall = lives_[other];
            if (wall.reach_at(time) != both_ways || other == ends[0] || other == ends[1]) continue;
            if (upper <= wall.row && wall.row <= lower) return std::nullopt;
            if (wall.row < upper) room.top = std::max(room.top, wall.row + 1);
            if (wall.row > lower) room.bottom = std::min(room.bottom, wall.row - 1);
        }
        return room;
    }

    /// A step lies on one side of an end that lives through it. Two ends share a row only if one
    /// takes over from the other.
    bool narrow(row_range& room, const step& self, std::array<reach, 2> reaches,
                bool has_tunnel) const {
        const int one = lives_[self.ends[0]].row;
        const int two = lives_[self.ends[1]].row;
        if (self.ends[0] == self.ends[1]) {
            const bool hangs = has_tunnel ? !runs_on_top_ : room.bottom - one >= one - room.top;
            if (reaches[0] == both_ways) (hangs ? room.top : room.bottom) = one;
            return true;
        }
        if (reaches[0] == both_ways) (one < two ? room.top : room.bottom) = one;
        if (reaches[1] == both_ways) (two < one ? room.top : room.bottom) = two;
        return one != two || (reaches[0] & reaches[1]) == nowhere;
    }

    placed_request place(const step& self, std::array<reach, 2> reaches, row_range room,
                         bool is_upside_down, bool is_mirrored) const {
        placed_request result{{self.first, self.last, self.kind, 0, {}, {}, {}},
                              is_upside_down ? room.bottom : room.top,
                              is_upside_down,
                              is_mirrored};
        result.wanted.height = static_cast<rows>(room.bottom - room.top + 1);
        for (std::size_t end = 0; end < (self.ends[0] == self.ends[1] ? 1U : 2U); ++end) {
            result.wanted.row[end] =
                static_cast<rows>(std::abs(lives_[self.ends[end]].row - result.first_row));
            result.wanted.reaches[end] = static_cast<std::uint8_t>(
                is_mirrored ? mirrored_reach(reaches[end]) : reaches[end]);
        }
        return result;
    }

    /// Of the four images of a request, only one is ever searched.
    placed_request in_standard_position(const step& self, std::array<reach, 2> reaches,
                                        row_range room) const {
        const int one = lives_[self.ends[0]].row;
        const int two = lives_[self.ends[1]].row;
        return place(self, reaches, room,
                     std::pair(room.bottom - one, room.bottom - two) <
                         std::pair(one - room.top, two - room.top),
                     reaches[reaches[0] == both_ways ? 1 : 0] == rightwards);
    }

    std::optional<placed_request> beyond_tunnel(const step& self) const {
        std::array<reach, 2> reaches{leftwards, leftwards};
        for (const std::size_t end : {0U, 1U}) {
            if (self.ends[end] != x && whole_.tunnel.partner_goes_on) reaches[end] = both_ways;
        }
        row_range room{whole_.height - whole_.tunnel.height, whole_.height - 1};
        if (!narrow(room, self, reaches, false)) return std::nullopt;
        return in_standard_position(self, reaches, room);
    }

    tunnel_offer offer_to(const step& self) const {
        tunnel_offer offer = tunnel_ == tunnel_end::handed_on ? whole_.tunnel : tunnel_offer{};
        offer.second = partner_ == nobody         ? partner::nobody
                       : partner_ == inner        ? partner::inner
                       : partner_ == self.ends[0] ? partner::a
                                                  : partner::b;
        if (tunnel_ == tunnel_end::handed_on) return offer;
        const int time = time_beyond_tunnel();
        const std::optional<row_range> room =
            room_for({runner, partner_ == nobody ? runner : partner_}, time);
        if (!room) return {};
        offer.partner_goes_on = partner_ != nobody && lives_[partner_].reach_at(time) == both_ways;
        const int border = offer.partner_goes_on ? lives_[partner_].row
                           : runs_on_top_        ? room->bottom
                                                 : room->top;
        offer.height = static_cast<rows>(std::abs(border - lives_[runner].row) + 1);
        return offer;
    }

    /// The rows of the tunnel must be free on the right. A new one must lead to more rows, or past
    /// an end that would otherwise be in the way.
    bool can_use_tunnel(const request& wanted) const {
        const tunnel_offer& offer = wanted.tunnel;
        const int taken = offer.second == partner::inner ? 2 : 1;
        bool gains = tunnel_ == tunnel_end::handed_on || offer.height > wanted.height;
        for (const std::size_t end : {0U, 1U}) {
            if ((wanted.reaches[end] & rightwards) == nowhere) continue;
            if (wanted.row[end] >= wanted.height - taken) return false;
            gains = gains || !offer.partner_goes_on ||
                    offer.second != (end == 0 ? partner::a : partner::b);
        }
        return offer.exists() && wanted.height > taken && gains;
    }

    request whole_;
    std::array<step, most_steps> steps_{};
    std::size_t size_ = 0;
    std::array<life, nobody> lives_;
    tunnel_end tunnel_ = tunnel_end::no_tunnel;
    std::size_t tunnel_step_ = 0;
    slot partner_ = nobody;
    bool runs_on_top_ = false;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_ARRANGEMENT_HPP
