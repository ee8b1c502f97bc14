// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GEOMETRY_TURN_HPP
#define BOOST_OUTERPLANAR_DETAIL_GEOMETRY_TURN_HPP

#include <boost_outerplanar/detail/config.hpp>
#include <boost_outerplanar/detail/geometry/product_sum.hpp>
#include <boost_outerplanar/point.hpp>

#include <cmath>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <utility>

namespace boost_outerplanar::detail::geometry {

/// -1, 0 or 1, as `a` is less than, equal to or greater than `b`.
template <typename Number>
int compare(const Number& a, const Number& b) {
    return static_cast<int>(b < a) - static_cast<int>(a < b);
}

/// |a - b| for built-in integers, which never overflows.
template <typename Integer>
std::uint64_t separation(Integer a, Integer b) {
    if (a < b) std::swap(a, b);
    return static_cast<std::uint64_t>(a) - static_cast<std::uint64_t>(b);
}

/// The high and the low 64 bits of a product.
inline std::pair<std::uint64_t, std::uint64_t> wide_product(std::uint64_t a, std::uint64_t b) {
    constexpr std::uint64_t low_half = 0xffffffff;
    const std::uint64_t first =
        (a >> 32) * (b & low_half) + ((a & low_half) * (b & low_half) >> 32);
    const std::uint64_t second = (a & low_half) * (b >> 32) + (first & low_half);
    return {(a >> 32) * (b >> 32) + (first >> 32) + (second >> 32), a * b};
}

/// The sign of the cross product of b - a and d - c, for finite floating-point coordinates.
template <typename Real>
int floating_turn(const point<Real>& a, const point<Real>& b, const point<Real>& c,
                  const point<Real>& d) {
    // Each product has been rounded three times. Nearly always they are farther apart than that.
    const Real first = (b.x - a.x) * (d.y - c.y);
    const Real second = (b.y - a.y) * (d.x - c.x);
    const Real doubt =
        4 * std::numeric_limits<Real>::epsilon() * (std::abs(first) + std::abs(second));
    if (std::isnormal(first) && std::isnormal(second) && std::abs(first - second) > doubt)
        return compare(first, second);
    if (a == c && b == d) return 0;

    product_sum sum;  // b x d + d x a + a x c + c x b
    for (const auto& [p, q] :
         {std::pair(b, d), std::pair(d, a), std::pair(a, c), std::pair(c, b)}) {
        sum.add(p.x, q.y);
        sum.add(-p.y, q.x);
    }
    return std::move(sum).sign();
}

/// 1 if the direction from `c` to `d` lies counter-clockwise of that from `a` to `b` (with y
/// growing upwards), -1 if clockwise, and 0 if they are parallel. Exact over the whole range of a
/// built-in integer type, for all finite floating-point numbers, and for a type without bounds.
template <typename Coordinate>
int turn(const point<Coordinate>& a, const point<Coordinate>& b, const point<Coordinate>& c,
         const point<Coordinate>& d) {
    using limits = std::numeric_limits<Coordinate>;
    if constexpr (std::is_arithmetic_v<Coordinate>) {
        const int first_sign = compare(b.x, a.x) * compare(d.y, c.y);
        const int second_sign = compare(b.y, a.y) * compare(d.x, c.x);
        if (first_sign != second_sign || first_sign == 0) return compare(first_sign, second_sign);
        if constexpr (std::is_floating_point_v<Coordinate>) {
            return floating_turn(a, b, c, d);
        } else {
            static_assert(limits::digits <= 64);
            return first_sign * compare(wide_product(separation(b.x, a.x), separation(d.y, c.y)),
                                        wide_product(separation(b.y, a.y), separation(d.x, c.x)));
        }
    } else {
        static_assert(
            limits::is_exact && !limits::is_bounded,
            "exact geometry needs built-in numbers, or a type without bounds such as cpp_int");
        return compare<Coordinate>((b.x - a.x) * (d.y - c.y), (b.y - a.y) * (d.x - c.x));
    }
}

/// The same for the way from `from` over `via` to `to`. It is 0 if the points are on one line.
template <typename Coordinate>
int turn(const point<Coordinate>& from, const point<Coordinate>& via, const point<Coordinate>& to) {
    return turn(from, via, from, to);
}

/// Whether the segments ab and cd share exactly one point, which is an end of neither.
template <typename Point>
bool cross(const Point& a, const Point& b, const Point& c, const Point& d) {
    return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

}  // namespace boost_outerplanar::detail::geometry

#endif  // BOOST_OUTERPLANAR_DETAIL_GEOMETRY_TURN_HPP
