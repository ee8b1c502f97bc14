// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_RECURRENCES_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_RECURRENCES_HPP

#include <boost_outerplanar/detail/layers/embedded/demand.hpp>

#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_outerplanar::detail::layers::embedded {

/// How a part lies. Its outer side is on the left of the way from its tail to its head. Each
/// posture may also be turned by half a circle.
///
///       open        roofed       floored       between          through
///        #####
///     t===####    t==========   t===#####    t==========          #####
///        #####       ######        ######       ######       t====#####
///     h===####    h===#####     h==========  h==========          #####====h
///        #####       ######
///
/// In the first four, both poles come from the left, and one that is *pinned* lives on to the
/// right. In the last, the tail ends and the head begins. The poles of a branch are one vertex; it
/// hangs below that if it is roofed, and above it if it is floored or lies through.
enum class posture : std::uint8_t { open, roofed, floored, between, through };

inline constexpr std::size_t posture_count = 5;

inline constexpr std::array<posture, 4> upright_postures{posture::open, posture::roofed,
                                                         posture::floored, posture::between};

inline bool pins_tail(posture lying) {
    return lying == posture::roofed || lying == posture::between;
}
inline bool pins_head(posture lying) {
    return lying == posture::floored || lying == posture::between;
}

inline bool pins_as_much(posture lying, posture other) {
    return (pins_tail(lying) || !pins_tail(other)) && (pins_head(lying) || !pins_head(other));
}

inline posture pinning(bool is_tail_pinned, bool is_head_pinned) {
    return static_cast<posture>((is_tail_pinned ? 1 : 0) + (is_head_pinned ? 2 : 0));
}

/// How two parts make a larger one.
enum class joint : std::uint8_t {
    series,      ///< the first leads from the tail to the middle, and the second on to the head
    based,       ///< the same, with an edge between the poles on the inner side: the *base*
    closed,      ///< the same as in series, but the poles are one vertex
    spread,      ///< the same, but they are the whole graph, and may run off to both sides
    slide,       ///< a bridge from that vertex to the middle, and the branches there
    parallel,    ///< the first leads back from the head to the tail, on the inner side
    inward,      ///< the same, and the second is nothing
    tail_lined,  ///< the first is a branch at the tail, on the inner side of the second
    head_lined,  ///< or at the head
    web          ///< no joint of two, but a triconnected graph of many
};

/// One of the two parts of a joint, as it lies in a drawing of both.
struct role {
    bool is_second;
    posture lying;
    bool is_turned = false;
    landmark top = wall;  ///< a pole that passes above it, or else the wall
    landmark bottom = wall;
};

/// A way to draw a joint: its parts from left to right.
using rule = std::array<role, 2>;

inline bool makes_branch(joint kind) { return joint::closed <= kind && kind <= joint::slide; }

/// The tail and the head of one part of a joint.
inline std::array<landmark, 2> poles_in(joint kind, bool is_second) {
    if (is_second && kind == joint::slide) return {middle, middle};
    if (kind <= joint::slide) return {is_second ? middle : tail, is_second ? head : middle};
    if (is_second) return {tail, head};
    return {kind == joint::tail_lined ? tail : head, kind == joint::head_lined ? head : tail};
}

/// What a part asks for, in terms of the landmarks of its joint.
inline gaps<4> placed(const demand& own, joint kind, const role& where) {
    const row apart = makes_branch(kind) ? 0 : unrelated;
    gaps<4> result{{{2, 1, 1, 1},
                    {1, 0, apart, unrelated},
                    {1, apart, 0, unrelated},
                    {1, unrelated, unrelated, 0}}};
    const auto [own_tail, own_head] = poles_in(kind, where.is_second);
    const std::array<landmark, 3> from{where.top, own_tail, own_head};
    const std::array<landmark, 3> to{where.bottom, own_tail, own_head};
    for (std::size_t x = 0; x < 3; ++x) {
        for (std::size_t y = 0; y < 3; ++y) {
            row& gap = result[from[x]][to[y]];
            gap = std::max(gap, where.is_turned ? own[y][x] : own[x][y]);
        }
    }
    return result;
}

/// The ways to draw a joint in a posture. To lie through, it can also be floored, or roofed and
/// turned; those ways are not listed again.
class rules {
public:
    /// `is_branch` tells of each of the two parts whether its poles are one vertex.
    rules(joint kind, posture lying, std::array<bool, 2> is_branch) {
        switch (kind) {
            case joint::series:
            case joint::based:
                if (lying != posture::through) {
                    add_series(lying, is_branch);
                } else if (kind == joint::series) {
                    add({first, lying}, {second, lying});
                } else {
                    add({first, posture::roofed, true}, {second, posture::floored});
                }
                break;
            case joint::closed:
                add_closed(lying);
                break;
            case joint::spread:
                if (lying != posture::open) break;
                add({second, lying, true}, {first, lying});
                add({first, lying, true}, {second, lying});
                break;
            case joint::slide:
                if (lying == posture::open) add({first, posture::through}, {second, lying});
                break;
            case joint::parallel:
            case joint::inward:
                add_parallel(lying, kind == joint::inward);
                break;
            case joint::tail_lined:
            case joint::head_lined:
                add_lined(lying, kind == joint::tail_lined);
                break;
            case joint::web:
                break;
        }
    }

    const rule* begin() const { return rules_.data(); }
    const rule* end() const { return rules_.data() + count_; }

private:
    static constexpr bool first = false;
    static constexpr bool second = true;

    void add(role left, role right) { rules_[count_++] = {left, right}; }

    /// One part leads from its pole to the middle, while the other pole waits. The other part
    /// then has all the rows that no pinned pole keeps.
    void add_series(posture lying, std::array<bool, 2> is_branch) {
        const bool roof = pins_tail(lying);
        const bool floor = pins_head(lying);
        add(is_branch[1]
                ? role{first, pinning(roof, true)}
                : role{first, roof ? posture::between : posture::through, false, wall, head},
            {second, pinning(roof && is_branch[0], floor), false,
             roof && !is_branch[0] ? tail : wall, wall});
        add(is_branch[0]
                ? role{second, pinning(true, floor)}
                : role{second, floor ? posture::between : posture::through, !floor, tail, wall},
            {first, pinning(roof, floor && is_branch[1]), false, wall,
             floor && !is_branch[1] ? head : wall});
    }

    /// The middle is below the vertex, or above it. One part runs off to the left, along the
    /// vertex, and the other to the right.
    void add_closed(posture lying) {
        if (lying == posture::open || lying == posture::roofed)
            add({second, posture::floored, true}, {first, lying});
        if (lying == posture::open || lying == posture::floored)
            add({first, posture::roofed, true}, {second, lying});
    }

    void add_parallel(posture lying, bool is_alone) {
        if (lying != posture::through) {
            add({first, posture::between, true}, {second, lying});
        } else if (is_alone) {
            add({first, lying, true}, {second, lying});
        } else {
            add({first, posture::floored, true}, {second, posture::floored});
            add({second, posture::roofed, true}, {first, posture::roofed});
        }
    }

    void add_lined(posture lying, bool is_at_tail) {
        if (lying != posture::through) {
            add(is_at_tail ? role{first, posture::roofed, false, wall, head}
                           : role{first, posture::floored, false, tail, wall},
                {second, lying});
        } else if (is_at_tail) {
            add({first, posture::roofed}, {second, lying});
        } else {
            add({second, lying}, {first, posture::roofed});
        }
    }

    std::array<rule, 2> rules_{};
    std::size_t count_ = 0;
};

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_RECURRENCES_HPP
