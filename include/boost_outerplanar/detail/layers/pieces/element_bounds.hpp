// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_ELEMENT_BOUNDS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_ELEMENT_BOUNDS_HPP

#include <boost_outerplanar/detail/layers/pieces/postures.hpp>
#include <boost_outerplanar/detail/layers/pieces/reach.hpp>

#include <algorithm>
#include <array>
#include <tuple>

namespace boost_outerplanar::detail::layers::pieces {

/// Lower bounds on the rows of an *element*: a piece or a stretch of a rim from a to b, or some
/// branches at a. They depend on how far the rest of the graph lets a and b reach. The lemmas that
/// this file cites are those of doc/lower_bound.md.
struct element_bounds {
    std::array<rows, 16> by_reach{};

    /// For a stretch: what holds besides if the rest of the graph links a to b, as an edge would.
    std::array<rows, 16> if_linked{};

    /// For the five heaviest disjoint elements that hang from its block: their bounds if two tracks
    /// pass them, in descending order.
    std::array<rows, 5> passed_twice{};

    bool has_edge = false;  ///< between a and b
    bool has_interior = false;
    bool has_branches = false;

    rows operator()(reach a, reach b = nowhere) const { return by_reach[a | b << 2U]; }

    rows linked(reach a, reach b) const { return std::max((*this)(a, b), if_linked[a | b << 2U]); }

    /// Whether this stands for something, unlike a default value.
    bool exists() const { return has_edge || has_interior; }

    /// Raises each bound to `bound(a, b)`. To reach further never helps.
    template <typename Bound>
    void raise(Bound bound) {
        for (unsigned i = 0; i < by_reach.size(); ++i) {
            by_reach[i] = static_cast<rows>(std::max<int>(by_reach[i], bound(i & 3U, i >> 2U)));
            for (const unsigned bit : {1U, 2U, 4U, 8U})
                by_reach[i] = std::max(by_reach[i], by_reach[i & ~bit]);
        }
    }

    /// If two tracks pass the interior. Either may run through either end.
    int past_two_tracks() const {
        const element_bounds& self = *this;
        return std::min({int{self(both_ways, both_ways)}, 1 + self(leftwards, rightwards),
                         1 + self(both_ways, nowhere), 1 + self(nowhere, both_ways),
                         2 + self(nowhere, nowhere)});
    }

    /// With a and b exchanged.
    element_bounds turned() const {
        element_bounds result = *this;
        for (unsigned i = 0; i < by_reach.size(); ++i) {
            const unsigned other = i >> 2U | (i & 3U) << 2U;
            result.by_reach[i] = by_reach[other];
            result.if_linked[i] = if_linked[other];
        }
        return result;
    }

    auto key() const {
        return std::tie(by_reach, if_linked, passed_twice, has_edge, has_interior, has_branches);
    }
    bool operator<(const element_bounds& rival) const { return key() < rival.key(); }
};

inline element_bounds empty_piece_bounds() {
    element_bounds result{{}, {}, {}, true};
    result.raise([](reach a, reach b) {
        return a == both_ways || b == both_ways || (a & b) != nowhere ? 2 : 1;
    });
    return result;
}

/// The bounds of some branches whose vertex reaches nowhere, one way, or both ways.
inline element_bounds bounds_at_vertex(int anyhow, int entered, int passed) {
    element_bounds result{{}, {}, {}, false, true, true};
    result.raise([&](reach a, reach) {
        return a == nowhere ? anyhow : a == both_ways ? passed : entered;
    });
    return result;
}

/// Gathers the branches at a vertex. It reaches both ways for all but two of them (lemma 2).
class gathered_branches {
public:
    void add(const element_bounds& branch) {
        anyhow_ = std::max(anyhow_, branch(nowhere));
        entered_ = std::max(entered_, branch(leftwards));
        passed_[2] = std::max(passed_[2], std::min(passed_[1], branch(both_ways)));
        passed_[1] = std::max(passed_[1], std::min(passed_[0], branch(both_ways)));
        passed_[0] = std::max(passed_[0], branch(both_ways));
    }

    element_bounds bounds() const {
        if (anyhow_ == 0) return {};
        return bounds_at_vertex(
            std::min(std::max(anyhow_, passed_[1]), std::max(entered_, passed_[2])),
            std::max(entered_, passed_[1]), passed_[0]);
    }

private:
    rows anyhow_ = 0;
    rows entered_ = 0;
    std::array<rows, 3> passed_{};  // the three highest
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_ELEMENT_BOUNDS_HPP
