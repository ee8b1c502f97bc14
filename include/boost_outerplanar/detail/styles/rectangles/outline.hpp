// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_OUTLINE_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_OUTLINE_HPP

#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/rectangles/box_size.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>
#include <utility>

namespace boost_outerplanar::detail::styles::rectangles {

/// A box around one or more rectangles, and the distance that strangers should keep from it.
struct outline_box {
    std::array<double, 2> low{};
    std::array<double, 2> high{};
    double clearance = 0;

    double area() const { return (high[0] - low[0]) * (high[1] - low[1]); }

    outline_box shifted(axis along, double distance) const {
        outline_box result = *this;
        result.low[along] += distance;
        result.high[along] += distance;
        return result;
    }

    /// After a quarter turn that leaves the axis `along` pointing across, and the other backwards.
    outline_box turned(axis along) const {
        const axis up = across(along);
        outline_box result = *this;
        result.low[along] = -high[up];
        result.high[along] = -low[up];
        result.low[up] = low[along];
        result.high[up] = high[along];
        return result;
    }

    outline_box joined(const outline_box& other) const {
        return {{std::min(low[0], other.low[0]), std::min(low[1], other.low[1])},
                {std::max(high[0], other.high[0]), std::max(high[1], other.high[1])},
                std::max(clearance, other.clearance)};
    }
};

/// Boxes that together cover the rectangles of a piece.
using outline = vector<outline_box>;

inline void append_shifted(const outline& boxes, axis along, double distance, outline& to) {
    for (const outline_box& box : boxes) to.push_back(box.shifted(along, distance));
}

/// The least distance by which `moving` must slide along `along` to lie clear beyond every box of
/// `fixed` that is in its way. Minus infinity if none is.
inline double slide_past(const outline& fixed, const outline& moving, axis along) {
    const axis up = across(along);
    double distance = -std::numeric_limits<double>::infinity();
    for (const outline_box& a : fixed) {
        for (const outline_box& b : moving) {
            const double clearance = std::min(a.clearance, b.clearance);
            if (padded(a.high[up] + clearance) > b.low[up] &&
                padded(b.high[up] + clearance) > a.low[up])
                distance = std::max(distance, padded(a.high[along] + clearance) - b.low[along]);
        }
    }
    return distance;
}

/// Joins boxes until a constant number is left, which makes the time linear. Later pieces come
/// close only near the corner, so the outline stays sharp there and coarsens with the distance.
inline void coarsen(outline& boxes) {
    constexpr std::size_t most_boxes = 6;
    while (boxes.size() > most_boxes) {
        std::pair<std::size_t, std::size_t> best{0, 1};
        double least_loss = std::numeric_limits<double>::infinity();
        for (std::size_t j = 1; j < boxes.size(); ++j) {
            for (std::size_t i = 0; i < j; ++i) {
                const outline_box both = boxes[i].joined(boxes[j]);
                const double distance = both.low[0] + both.low[1] + both.clearance;
                const double loss =
                    (both.area() - boxes[i].area() - boxes[j].area()) / (distance * distance);
                if (loss >= least_loss) continue;
                least_loss = loss;
                best = {i, j};
            }
        }
        boxes[best.first] = boxes[best.first].joined(boxes[best.second]);
        boxes[best.second] = boxes.back();
        boxes.pop_back();
    }
}

}  // namespace boost_outerplanar::detail::styles::rectangles

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_OUTLINE_HPP
