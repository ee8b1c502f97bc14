// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GEOMETRY_TURN_HPP
#define BOOST_OUTERPLANAR_DETAIL_GEOMETRY_TURN_HPP

#include <boost_outerplanar/detail/config.hpp>
#include <boost_outerplanar/point.hpp>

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

/// 1 if the way from `from` over `via` to `to` turns counter-clockwise (with y growing upwards),
/// -1 if it turns clockwise, and 0 if the points are on one line. Exact over the whole range of a
/// built-in integer type, and for a type without bounds.
template <typename Coordinate>
int turn(const point<Coordinate>& from, const point<Coordinate>& via, const point<Coordinate>& to) {
    if constexpr (std::is_integral_v<Coordinate>) {
        static_assert(std::numeric_limits<Coordinate>::digits <= 64);
        const int first_sign = compare(via.x, from.x) * compare(to.y, from.y);
        const int second_sign = compare(via.y, from.y) * compare(to.x, from.x);
        if (first_sign != second_sign) return compare(first_sign, second_sign);
        return first_sign *
               compare(wide_product(separation(via.x, from.x), separation(to.y, from.y)),
                       wide_product(separation(via.y, from.y), separation(to.x, from.x)));
    } else {
        static_assert(
            std::numeric_limits<Coordinate>::is_exact &&
                !std::numeric_limits<Coordinate>::is_bounded,
            "exact geometry needs built-in integers, or a type without bounds such as cpp_int");
        return compare<Coordinate>((via.x - from.x) * (to.y - from.y),
                                   (via.y - from.y) * (to.x - from.x));
    }
}

/// Whether the segments ab and cd share exactly one point, which is an end of neither.
template <typename Point>
bool cross(const Point& a, const Point& b, const Point& c, const Point& d) {
    return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

}  // namespace boost_outerplanar::detail::geometry

#endif  // BOOST_OUTERPLANAR_DETAIL_GEOMETRY_TURN_HPP
