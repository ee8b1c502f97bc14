// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_ARROWS_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_ARROWS_HPP

// Edges end on the outlines of their vertices, with arrowheads where they have a direction.

#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/looks.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>
#include <boost_outerplanar/detail/page/place.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// Where a segment leaves the convex region in which `is_inside` holds, found by halving.
template <typename IsInside>
std::optional<spot> leave_region(spot inner, spot outer, IsInside is_inside) {
    if (is_inside(outer)) return std::nullopt;
    while (std::abs(outer.x - inner.x) + std::abs(outer.y - inner.y) > 0.002) {
        const spot middle = between(inner, outer, 0.5);
        if (middle == inner || middle == outer) break;
        (is_inside(middle) ? inner : outer) = middle;
    }
    return inner;
}

/// The line of an edge, which ends at the base of each arrowhead, and the tips of those.
struct arrow {
    std::vector<spot> shaft;
    std::optional<spot> tail;
    std::optional<spot> head;
};

/// Takes the room for an arrowhead off the start of `shaft`, and returns the tip.
inline spot cut_arrowhead(std::vector<spot>& shaft, double length) {
    const spot tip = shaft.front();
    page::clip_start(shaft, [&](spot inner, spot outer) {
        return leave_region(inner, outer,
                            [&](spot p) { return page::length_between(tip, p) <= length; });
    });
    return tip;
}

inline arrow arrow_of(const drawn_graph& drawing, const scene& marks, id e, const edge_look& look) {
    arrow result{marks.points_of(marks.lines[e]), {}, {}};
    std::vector<spot>& shaft = result.shaft;
    for (const id v : {drawing.graph.edges[e].source, drawing.graph.edges[e].target}) {
        const box& item = marks.boxes[v];
        if (item.kind == box_kind::tile) break;
        // The end of a bar may be too pointed to hold the end of the route.
        if (!item.contains(shaft.front())) shaft.insert(shaft.begin(), centre_of(item));
        page::clip_start(shaft, [&](spot inner, spot outer) {
            return leave_region(inner, outer, [&](spot p) { return item.contains(p); });
        });
        std::reverse(shaft.begin(), shaft.end());
    }
    if (!look.has_head && !look.has_tail) return result;
    double reach = 0;
    for (const spot p : shaft) reach = std::max(reach, page::length_between(shaft.front(), p));
    const double length =
        std::min(7.4 + look.line.width, reach * (look.has_head && look.has_tail ? 0.4 : 0.7));
    if (look.has_tail) result.tail = cut_arrowhead(shaft, length);
    std::reverse(shaft.begin(), shaft.end());
    if (look.has_head) result.head = cut_arrowhead(shaft, length);
    std::reverse(shaft.begin(), shaft.end());
    return result;
}

inline void add_arrowhead(spot tip, spot base, colour fill, scene& marks) {
    const spot side{0.42 * (tip.y - base.y), 0.42 * (base.x - tip.x)};
    marks.arrowheads.push_back(
        {marks.add_path(
             {tip, {base.x + side.x, base.y + side.y}, {base.x - side.x, base.y - side.y}}),
         fill});
}

/// The scene must not be folded yet.
inline void add_arrows(const drawn_graph& drawing, scene& marks) {
    for (id e = 0; e < drawing.graph.edge_count(); ++e) {
        line& route = marks.lines[e];
        if (!route.look.is_visible()) continue;
        const auto [shaft, tail, head] = arrow_of(drawing, marks, e, look_of_edge(drawing, e));
        if (shaft.size() <= route.last - route.first) {
            std::copy(shaft.begin(), shaft.end(), marks.spots.data() + route.first);
            route.last = route.first + shaft.size();
        } else {
            static_cast<path&>(route) = marks.add_path(shaft);
        }
        if (tail) add_arrowhead(*tail, shaft.front(), route.look.ink, marks);
        if (head) add_arrowhead(*head, shaft.back(), route.look.ink, marks);
    }
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_ARROWS_HPP
