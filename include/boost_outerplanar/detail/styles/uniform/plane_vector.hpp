// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_PLANE_VECTOR_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_PLANE_VECTOR_HPP

#include <boost_outerplanar/detail/config.hpp>

#include <algorithm>
#include <cmath>

namespace boost_outerplanar::detail::styles::uniform {

inline constexpr double half_turn = 3.141592653589793;

struct vector2 {
    double x = 0;
    double y = 0;

    vector2 operator+(const vector2& other) const { return {x + other.x, y + other.y}; }
    vector2 operator-(const vector2& other) const { return {x - other.x, y - other.y}; }
    vector2 operator*(double factor) const { return {x * factor, y * factor}; }
    void operator+=(const vector2& other) { *this = *this + other; }
    void operator-=(const vector2& other) { *this = *this - other; }

    double dot(const vector2& other) const { return x * other.x + y * other.y; }
    double length() const { return std::sqrt(dot(*this)); }

    /// Turned counter-clockwise by a right angle.
    vector2 normal() const { return {-y, x}; }
};

/// How a point lies to the nearest point of a segment.
struct segment_offset {
    vector2 way;   ///< from there to the point
    double along;  ///< where that is: 0 at the start of the segment, and 1 at its end
};

inline segment_offset offset_from_segment(const vector2& p, const vector2& start,
                                          const vector2& end) {
    const vector2 segment = end - start;
    const double along = std::clamp((p - start).dot(segment) / segment.dot(segment), 0.0, 1.0);
    return {p - start - segment * along, along};
}

/// A 2 by 2 matrix.
struct matrix2 {
    vector2 top;
    vector2 bottom;

    static matrix2 diagonal(double value) { return {{value, 0}, {0, value}}; }
    static matrix2 outer(const vector2& column, const vector2& row) {
        return {row * column.x, row * column.y};
    }

    matrix2 operator+(const matrix2& other) const {
        return {top + other.top, bottom + other.bottom};
    }
    matrix2 operator*(double factor) const { return {top * factor, bottom * factor}; }
    vector2 operator*(const vector2& v) const { return {top.dot(v), bottom.dot(v)}; }
    matrix2 operator*(const matrix2& other) const {
        return {other.top * top.x + other.bottom * top.y,
                other.top * bottom.x + other.bottom * bottom.y};
    }
    void operator+=(const matrix2& other) { *this = *this + other; }
    void operator-=(const matrix2& other) { *this = {top - other.top, bottom - other.bottom}; }

    matrix2 transposed() const { return {{top.x, bottom.x}, {top.y, bottom.y}}; }
    matrix2 inverse() const {
        return matrix2{{bottom.y, -top.y}, {-bottom.x, top.x}} * (1 / top.normal().dot(bottom));
    }
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_PLANE_VECTOR_HPP
