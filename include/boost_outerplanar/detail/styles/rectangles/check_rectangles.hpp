// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_CHECK_RECTANGLES_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_CHECK_RECTANGLES_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/rectangles/numbers.hpp>
#include <boost_outerplanar/rectangle.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::rectangles {

/// Not for fractions of built-in integers, whose products could overflow.
template <typename Number, typename Weight>
bool has_area(const rectangle<Number>& box, const Weight& weight) {
    if (!(box.left < box.right && box.bottom < box.top)) return false;
    if constexpr (is_exact_number<Number> && !std::numeric_limits<Number>::is_integer) {
        return (box.right - box.left) * (box.top - box.bottom) ==
               checked_arithmetic<Number>().from(weight);
    } else {
        const long double area =
            distance_between(box.left, box.right) * distance_between(box.bottom, box.top);
        return std::abs(area - approximate(weight)) <=
               area_tolerance<Number>() * approximate(weight);
    }
}

/// Finds overlaps and contacts among rectangles of positive width and height. It only compares
/// coordinates, so it is exact for every number type. O(V log V).
template <typename Number>
class contact_finder {
public:
    explicit contact_finder(const std::vector<rectangle<Number>>& boxes) : boxes_(boxes) {}

    /// A vertex whose rectangle overlaps another or has the wrong contacts, or `none`.
    id find_fault(const compact_graph& sorted_graph) const {
        const vector<id> by_left = ordered(&box::left, &box::bottom);
        const vector<id> by_right = ordered(&box::right, &box::bottom);
        if (const id v = find_overlap(by_left, by_right); v != none) return v;

        vector<std::pair<id, id>> contacts;
        add_contacts(by_left, by_right, {&box::left, &box::right, &box::bottom, &box::top},
                     contacts);
        add_contacts(ordered(&box::bottom, &box::left), ordered(&box::top, &box::left),
                     {&box::bottom, &box::top, &box::left, &box::right}, contacts);
        std::sort(contacts.begin(), contacts.end());
        const auto& edges = sorted_graph.edges;
        const auto [contact, edge] =
            std::mismatch(contacts.begin(), contacts.end(), edges.begin(), edges.end(),
                          [](std::pair<id, id> a, edge_ends b) {
                              return a.first == b.source && a.second == b.target;
                          });
        return std::min(contact == contacts.end() ? none : contact->first,
                        edge == edges.end() ? none : edge->source);
    }

private:
    using box = rectangle<Number>;
    using member = Number box::*;

    /// Two opposite sides, and the two that bound them.
    struct direction {
        member near_side, far_side, from, to;
    };

    vector<id> ordered(member first, member second) const {
        vector<id> order(boxes_.size());
        std::iota(order.begin(), order.end(), id{0});
        std::sort(order.begin(), order.end(), [&](id a, id b) {
            return std::tie(boxes_[a].*first, boxes_[a].*second) <
                   std::tie(boxes_[b].*first, boxes_[b].*second);
        });
        return order;
    }

    /// Sweeps from left to right. Two rectangles on the line overlap if neither is below the other.
    id find_overlap(const vector<id>& by_left, const vector<id>& by_right) const {
        const auto below = [&](id a, id b) { return boxes_[a].top <= boxes_[b].bottom; };
        std::set<id, decltype(below)> on_line(below);
        auto leaving = by_right.begin();
        for (const id v : by_left) {
            for (; boxes_[*leaving].right <= boxes_[v].left; ++leaving) on_line.erase(*leaving);
            if (!on_line.insert(v).second) return v;
        }
        return none;
    }

    /// Merges the near sides with the far sides. Without overlaps, those of one kind are disjoint.
    void add_contacts(const vector<id>& by_near, const vector<id>& by_far, direction d,
                      vector<std::pair<id, id>>& contacts) const {
        for (auto i = by_near.begin(), j = by_far.begin();
             i != by_near.end() && j != by_far.end();) {
            const box& a = boxes_[*i];
            const box& b = boxes_[*j];
            if (a.*d.near_side == b.*d.far_side && a.*d.from < b.*d.to && b.*d.from < a.*d.to)
                contacts.emplace_back(std::minmax(*i, *j));
            ++(std::tie(a.*d.near_side, a.*d.to) < std::tie(b.*d.far_side, b.*d.to) ? i : j);
        }
    }

    const std::vector<box>& boxes_;
};

}  // namespace boost_outerplanar::detail::styles::rectangles

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_CHECK_RECTANGLES_HPP
