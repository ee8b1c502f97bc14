// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_SKYLINE_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_SKYLINE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <array>
#include <cstddef>

namespace boost_outerplanar::detail::layers {

// A skyline holds a number for each cell, at first 0. `highest` reads the largest number in the
// cells `first` to `last`, and `raise` lifts those cells to a value that is at least as large.

/// A skyline of a few cells, for which plain loops are fastest.
class short_skyline {
public:
    static constexpr id capacity = 128;

    id highest(id first, id last) const {
        id result = cells_[first];
        for (id cell = first + 1; cell <= last; ++cell) result = std::max(result, cells_[cell]);
        return result;
    }

    void raise(id first, id last, id value) {
        for (id cell = first; cell <= last; ++cell) cells_[cell] = value;
    }

private:
    std::array<id, capacity> cells_{};
};

/// A skyline of any size, as a segment tree: O(log n) a call.
class tall_skyline {
public:
    explicit tall_skyline(id cells) {
        while (leaves_ < cells) leaves_ *= 2;
        nodes_.resize(2 * leaves_);
    }

    id highest(id first, id last) const {
        id result = 0;
        visit(
            first, last, [&](std::size_t at) { result = std::max(result, nodes_[at].somewhere); },
            [&](std::size_t at) { result = std::max(result, nodes_[at].everywhere); });
        return result;
    }

    void raise(id first, id last, id value) {
        visit(
            first, last,
            [&](std::size_t at) {
                nodes_[at] = {value, value};
            },
            [&](std::size_t at) { nodes_[at].somewhere = std::max(nodes_[at].somewhere, value); });
    }

private:
    /// The largest values that some cells, and all cells, below a node were raised to.
    struct node {
        id somewhere = 0;
        id everywhere = 0;
    };

    /// Visits the nodes that tile the range, and the nodes above its two ends.
    template <typename Inside, typename Enclosing>
    void visit(id first, id last, Inside inside, Enclosing above) const {
        for (std::size_t low = leaves_ + first, high = leaves_ + last + 1; low < high;
             low /= 2, high /= 2) {
            if (low % 2 == 1) inside(low++);
            if (high % 2 == 1) inside(--high);
        }
        for (std::size_t low = (leaves_ + first) / 2, high = (leaves_ + last) / 2; low > 0;
             low /= 2, high /= 2) {
            above(low);
            above(high);
        }
    }

    std::size_t leaves_ = 1;
    vector<node> nodes_;
};

}  // namespace boost_outerplanar::detail::layers

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_SKYLINE_HPP
