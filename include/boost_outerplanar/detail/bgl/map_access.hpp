// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_MAP_ACCESS_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_MAP_ACCESS_HPP

// Reading and writing one value of a caller's map. A write changes only the members that hold our
// result, so the value may be a bundle with anything else in it.

#include <boost_outerplanar/detail/bgl/map_key.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/point.hpp>
#include <boost_outerplanar/rectangle.hpp>

#include <boost/property_map/property_map.hpp>

#include <type_traits>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::bgl {

template <typename Map, typename Key>
value_t<Map> get_value(const Map& map, const Key& key) {
    using boost::get;
    return get(map, map_key<Map>(key));
}

/// Replaces the whole value.
template <typename Map, typename Key, typename Value>
void put_value(Map& map, const Key& key, const Value& value) {
    using boost::put;
    if constexpr (!is_dummy<Map>) {
        put(map, map_key<Map>(key), static_cast<value_t<Map>>(value));
    }
}

/// The values of an output map, or `Fallback` for a `dummy_property_map`.
template <typename Map, typename Fallback>
using output_t = std::conditional_t<is_dummy<Map>, Fallback, value_t<Map>>;

/// Whether a `Value` is known to hold nothing but our result.
template <typename Value>
inline constexpr bool is_bare = false;
template <typename Coordinate>
inline constexpr bool is_bare<point<Coordinate>> = true;
template <typename Coordinate>
inline constexpr bool is_bare<rectangle<Coordinate>> = true;
template <typename First, typename Second>
inline constexpr bool is_bare<std::pair<First, Second>> = true;
template <typename Item>
inline constexpr bool is_bare<std::vector<Item>> = true;

template <typename Map, typename Key>
using lvalue_access = std::enable_if_t<
    std::is_convertible_v<category_t<Map>, boost::lvalue_property_map_tag> &&
    std::is_same_v<decltype(std::declval<Map&>()[map_key<Map>(std::declval<const Key&>())]),
                   value_t<Map>&>>;

/// Calls `change(value)` on the value itself if the map gives it out, or else on a copy that is
/// then put back. A map that cannot be read gets a new value.
template <typename Map, typename Key, typename Change>
void change_value(Map& map, const Key& key, [[maybe_unused]] Change change) {
    using boost::put;
    if constexpr (is_dummy<Map>) {
        return;
    } else if constexpr (compiles<lvalue_access, Map, Key> && !is_bare<value_t<Map>>) {
        change(map[map_key<Map>(key)]);
    } else if constexpr (std::is_convertible_v<category_t<Map>, boost::readable_property_map_tag> &&
                         !is_bare<value_t<Map>>) {
        value_t<Map> value = bgl::get_value(map, key);
        change(value);
        put(map, map_key<Map>(key), value);
    } else {
        value_t<Map> value{};
        change(value);
        put(map, map_key<Map>(key), value);
    }
}

/// Assigns `first` and `second`, which must fit.
template <typename Map, typename Key, typename Number>
void put_pair(Map& map, const Key& key, Number first, Number second) {
    bgl::change_value(map, key, [&](auto& pair) {
        pair.first = static_cast<decltype(pair.first)>(first);
        pair.second = static_cast<decltype(pair.second)>(second);
    });
}

/// Assigns the coordinates, which must fit.
template <typename Point, typename X, typename Y>
void assign_point(Point& p, const X& x, const Y& y) {
    point_traits<Point>::assign(p, static_cast<x_t<Point>>(x), static_cast<y_t<Point>>(y));
}

/// A new point of the caller's type, for a list of bends or a route.
template <typename Point, typename X, typename Y>
Point make_point(const X& x, const Y& y) {
    Point p{};
    bgl::assign_point(p, x, y);
    return p;
}

template <typename Map, typename Key, typename X, typename Y>
void put_point(Map& map, const Key& key, const X& x, const Y& y) {
    bgl::change_value(map, key, [&](auto& p) { bgl::assign_point(p, x, y); });
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_MAP_ACCESS_HPP
