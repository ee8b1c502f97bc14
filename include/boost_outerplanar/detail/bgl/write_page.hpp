// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_PAGE_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_PAGE_HPP

// The caller's sizes on their way to the page, and the page on its way to the caller's maps.

#include <boost_outerplanar/detail/bgl/map_access.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/page/grid.hpp>
#include <boost_outerplanar/detail/page/placed_page.hpp>
#include <boost_outerplanar/errors.hpp>
#include <boost_outerplanar/page_geometry.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/page.ipp>
#endif

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <string>
#include <type_traits>
#include <vector>

namespace boost_outerplanar::detail::bgl {

template <typename Value>
using size_value = std::void_t<decltype(Value::width), decltype(Value::height)>;

template <typename Value>
using box_value = std::enable_if_t<std::is_floating_point_v<decltype(Value::x)> &&
                                   std::is_floating_point_v<decltype(Value::y)> &&
                                   std::is_floating_point_v<decltype(Value::width)> &&
                                   std::is_floating_point_v<decltype(Value::height)>>;

template <typename Value>
using route_value = std::enable_if_t<std::is_floating_point_v<x_t<element_t<Value>>>>;

/// `owner()` names what has the size.
template <typename Size, typename Owner>
page_size read_size(const Size& given, Owner owner) {
    const page_size size{static_cast<double>(given.width), static_cast<double>(given.height)};
    for (const double length : {size.width, size.height}) {
        if (!(length >= 0) || !std::isfinite(length))
            BOOST_THROW_EXCEPTION(invalid_size("the size of " + owner() +
                                               (length < 0 ? " is negative" : " is not finite")));
    }
    return size;
}

template <typename Graph, typename SizeMap, typename LabelSizeMap>
page::page_sizes read_sizes(const Graph& g, const page::grid& drawing, SizeMap size_map,
                            [[maybe_unused]] LabelSizeMap label_size_map, const page_gaps& gaps) {
    BOOST_OUTERPLANAR_ASSERT_INPUT(size_map, vertex_t<Graph>, size_value,
                                   "vertex to a struct with width and height");
    for (const double gap : {gaps.vertices, gaps.layers, gaps.edges}) {
        if (!(gap > 0) || !std::isfinite(gap))
            BOOST_THROW_EXCEPTION(invalid_size("a gap is not a positive, finite number"));
    }
    page::page_sizes sizes{{}, {}, gaps};
    const auto name = [&](std::size_t v) { return std::to_string(drawing.indices[v]); };
    for (auto [v, last] = vertices(g); v != last; ++v) {
        sizes.vertices.push_back(bgl::read_size(
            bgl::get_value(size_map, *v), [&] { return "vertex " + name(sizes.vertices.size()); }));
    }
    if constexpr (!is_dummy<LabelSizeMap>) {
        BOOST_OUTERPLANAR_ASSERT_INPUT(label_size_map, edge_t<Graph>, size_value,
                                       "edge to a struct with width and height");
        for (auto [e, last] = edges(g); e != last; ++e) {
            const edge_ends ends = drawing.graph.edges[sizes.labels.size()];
            sizes.labels.push_back(bgl::read_size(bgl::get_value(label_size_map, *e), [&] {
                return "the label of the edge " + name(ends.source) + " - " + name(ends.target);
            }));
        }
    }
    sizes.labels.resize(drawing.graph.edges.size());
    return sizes;
}

/// Throws `coordinate_overflow` unless a `Number` resolves the gaps on a page of this size.
template <typename Number>
void require_precision(page_size size, const page_gaps& gaps) {
    using limits =
        std::numeric_limits<std::conditional_t<(sizeof(Number) < sizeof(double)), Number, double>>;
    const auto [least, most] = std::minmax({gaps.vertices, gaps.layers, gaps.edges});
    const double length = std::max({size.width, size.height, most});
    if (64 * length * limits::epsilon() < least && length < std::sqrt(limits::max()) &&
        least > std::sqrt(limits::min()))
        return;
    BOOST_THROW_EXCEPTION(coordinate_overflow(
        "the page is too large, or a gap too narrow, for the precision of the maps"));
}

template <typename Map, typename Key>
void put_box(Map& map, const Key& key, const page_box& box) {
    bgl::change_value(map, key, [&](auto& value) {
        value.x = static_cast<decltype(value.x)>(box.x);
        value.y = static_cast<decltype(value.y)>(box.y);
        value.width = static_cast<decltype(value.width)>(box.width);
        value.height = static_cast<decltype(value.height)>(box.height);
    });
}

/// Places `drawing`, which was copied from `g`, and returns the size of the page.
template <typename Graph, typename BoxMap, typename RouteMap, typename LabelBoxMap>
page_size write_page(const Graph& g, const page::grid& drawing, const page::page_sizes& sizes,
                     BoxMap box_map, RouteMap route_map, LabelBoxMap label_box_map) {
    BOOST_OUTERPLANAR_ASSERT_OUTPUT(
        box_map, vertex_t<Graph>, box_value,
        "vertex to a struct with floating-point x, y, width and height");
    BOOST_OUTERPLANAR_ASSERT_OUTPUT(route_map, edge_t<Graph>, route_value,
                                    "edge to a sequence of floating-point points");
    BOOST_OUTERPLANAR_ASSERT_OUTPUT(label_box_map, edge_t<Graph>, box_value,
                                    "edge to a struct with floating-point x, y, width and height");
    using route_point = element_t<output_t<RouteMap, std::vector<page::spot>>>;
    for (const auto* list : {&sizes.vertices, &sizes.labels}) {
        for (const page_size size : *list) bgl::require_precision<double>(size, sizes.gaps);
    }
    const page::placed_page placed = core::place_on_page(drawing, sizes);
    bgl::require_precision<decltype(output_t<BoxMap, page_box>::x)>(placed.whole, sizes.gaps);
    bgl::require_precision<decltype(output_t<LabelBoxMap, page_box>::x)>(placed.whole, sizes.gaps);
    bgl::require_precision<x_t<route_point>>(placed.whole, sizes.gaps);

    const std::vector<vertex_t<Graph>> vertex(vertices(g).first, vertices(g).second);
    const std::vector<edge_t<Graph>> edge(edges(g).first, edges(g).second);
    for (id v = 0; v < count_of(vertex); ++v) bgl::put_box(box_map, vertex[v], placed.boxes[v]);
    for (id e = 0; e < count_of(edge); ++e) {
        bgl::put_box(label_box_map, edge[e], placed.labels[e]);
        bgl::change_value(route_map, edge[e], [&](auto& route) {
            route.clear();
            for (const page::spot p : placed.route(e))
                route.push_back(bgl::make_point<route_point>(p.x, p.y));
        });
    }
    return placed.whole;
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_PAGE_HPP
