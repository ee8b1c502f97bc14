// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_POINT_HPP
#define BOOST_OUTERPLANAR_POINT_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/geometry/point_access.hpp>

#include <cstdint>
#include <istream>
#include <ostream>
#include <type_traits>

namespace boost_outerplanar {

/// A vertex or a bend. The library's calls also take any other type that `point_traits` knows.
template <typename Coordinate = std::int64_t>
struct point {
    Coordinate x{};
    Coordinate y{};

    friend bool operator==(const point& p, const point& q) { return p.x == q.x && p.y == q.y; }
    friend bool operator!=(const point& p, const point& q) { return !(p == q); }

    /// By `x`, then by `y`.
    friend bool operator<(const point& p, const point& q) {
        return p.x != q.x ? p.x < q.x : p.y < q.y;
    }
};

/// How the library reads and writes the coordinates of a `Point`:
///
///     static X x(const Point& p);
///     static Y y(const Point& p);
///     static void assign(Point& p, X x, Y y);  // changes nothing else
///
/// It knows types with members `x` and `y`, the points of BGL's topologies, and `std::array<T, 2>`.
/// Specialise it for any other.
template <typename Point, typename Enable = void>
struct point_traits : detail::point_access<Point> {};

/// Writes `x,y`, which is how Graphviz spells a position.
template <typename Char, typename Traits, typename Coordinate>
std::basic_ostream<Char, Traits>& operator<<(std::basic_ostream<Char, Traits>& out,
                                             const point<Coordinate>& p) {
    return out << +p.x << ',' << +p.y;  // the plus makes a number of an 8-bit coordinate
}

/// Reads `x,y`. On anything else it sets `failbit` and leaves `p` unchanged.
template <typename Char, typename Traits, typename Coordinate>
std::basic_istream<Char, Traits>& operator>>(std::basic_istream<Char, Traits>& in,
                                             point<Coordinate>& p) {
    point<std::conditional_t<std::is_integral_v<Coordinate> && sizeof(Coordinate) == 1, int,
                             Coordinate>>
        read;
    Char comma{};
    if (!(in >> read.x >> comma >> read.y)) return in;
    const point<Coordinate> narrowed{static_cast<Coordinate>(read.x),
                                     static_cast<Coordinate>(read.y)};
    if (comma == in.widen(',') && narrowed.x == read.x && narrowed.y == read.y) {
        p = narrowed;
    } else {
        in.setstate(std::ios_base::failbit);
    }
    return in;
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_POINT_HPP
