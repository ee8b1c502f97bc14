// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GEOMETRY_POINT_ACCESS_HPP
#define BOOST_OUTERPLANAR_DETAIL_GEOMETRY_POINT_ACCESS_HPP

// The two kinds of point that `point_traits` knows without being told.

#include <boost_outerplanar/detail/config.hpp>

#include <array>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace boost_outerplanar::detail::geometry {

template <typename Point, typename = void>
inline constexpr bool has_xy = false;

template <typename Point>
inline constexpr bool has_xy<
    Point, std::void_t<decltype(std::declval<Point&>().x), decltype(std::declval<Point&>().y)>> =
    true;

template <typename Point, typename = void>
inline constexpr bool has_size = false;

template <typename Point>
inline constexpr bool has_size<Point, std::void_t<decltype(std::declval<Point&>().size())>> = true;

/// Whether `p[0]` and `p[1]` are coordinates. A container could be empty, so it is no point.
template <typename Point, typename = void>
inline constexpr bool has_subscripts = false;

template <typename Point>
inline constexpr bool has_subscripts<
    Point, std::void_t<decltype(std::declval<Point&>().operator[](std::size_t{}) = 0.0)>> =
    !has_size<Point>;

template <typename Coordinate>
inline constexpr bool has_subscripts<std::array<Coordinate, 2>> = true;

template <typename Point, typename = void>
inline constexpr bool is_on_a_line = false;

template <typename Point>
inline constexpr bool is_on_a_line<Point, std::enable_if_t<(Point::dimensions < 2)>> = true;

template <typename Point, typename = void>
struct point_access {};

template <typename Point>
struct point_access<Point, std::enable_if_t<has_xy<Point>>> {
    static auto x(const Point& p) { return p.x; }
    static auto y(const Point& p) { return p.y; }

    static void assign(Point& p, decltype(Point::x) new_x, decltype(Point::y) new_y) {
        p.x = std::move(new_x);
        p.y = std::move(new_y);
    }
};

template <typename Point>
struct point_access<
    Point, std::enable_if_t<!has_xy<Point> && has_subscripts<Point> && !is_on_a_line<Point>>> {
    using coordinate = std::decay_t<decltype(std::declval<Point&>()[0])>;

    static coordinate x(const Point& p) { return p[0]; }
    static coordinate y(const Point& p) { return p[1]; }

    static void assign(Point& p, coordinate new_x, coordinate new_y) {
        p[0] = std::move(new_x);
        p[1] = std::move(new_y);
    }
};

}  // namespace boost_outerplanar::detail::geometry

#endif  // BOOST_OUTERPLANAR_DETAIL_GEOMETRY_POINT_ACCESS_HPP
