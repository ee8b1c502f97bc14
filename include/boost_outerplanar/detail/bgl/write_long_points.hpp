// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_LONG_POINTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_LONG_POINTS_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_access.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_points.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/graph/slice.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/straight.ipp>
#endif

#include <cstddef>
#include <cstdint>
#include <limits>

namespace boost_outerplanar::detail::bgl {

/// The type holds every natural number with this many binary digits.
template <typename Number>
constexpr std::size_t value_bits() {
    using limits = std::numeric_limits<Number>;
    static_assert(limits::is_specialized, "std::numeric_limits must tell how much the type holds");
    if (!limits::is_bounded) return std::numeric_limits<std::size_t>::max();
    return static_cast<std::size_t>(limits::radix == 2 ? limits::digits : 3 * limits::digits10);
}

/// The number with these 32-bit words, the least significant first. It must fit.
template <typename Number>
Number from_words(slice<std::uint32_t> words) {
    using limits = std::numeric_limits<Number>;
    if constexpr (limits::is_bounded && limits::radix == 2 && limits::digits <= 64) {
        const std::uint64_t high = words.size() > 1 ? words[1] : 0;
        return static_cast<Number>(high << 32 | words[0]);
    } else if constexpr (limits::is_integer) {  // by halves, which is not quadratic
        if (words.size() == 1) return static_cast<Number>(words[0]);
        const id half = words.size() / 2;
        return (from_words<Number>({words.begin() + half, words.end()})
                << (std::size_t{32} * half)) +
               from_words<Number>({words.begin(), words.begin() + half});
    } else {  // a type without shifts
        Number result = 0;
        for (id i = words.size(); i-- > 0;)
            result = result * static_cast<Number>(std::uint64_t{1} << 32) + words[i];
        return result;
    }
}

/// Puts a straight-line drawing on the layers of `source` into the caller's map, or throws before
/// the first write.
template <typename Graph, typename VertexIndexMap, typename PointMap>
straight_line_drawing_result write_straight_lines(const graph_copy<Graph, VertexIndexMap>& copy,
                                                  const layered_source& source,
                                                  [[maybe_unused]] PointMap point_map) {
    BOOST_OUTERPLANAR_ASSERT_OUTPUT(point_map, vertex_t<Graph>, point_value,
                                    "vertex to a point (see point_traits)");
    if constexpr (is_dummy<PointMap>) {
        return core::draw_straight_lines(copy.graph(), source, SIZE_MAX).result;
    } else {
        using x_type = x_t<value_t<PointMap>>;
        const long_columns x =
            core::draw_straight_lines(copy.graph(), source, value_bits<x_type>());
        for (const std::int64_t y : source.heights)
            require_coordinate_fit<y_t<value_t<PointMap>>>(y, "y coordinate");
        const auto vertex = copy.vertex_descriptors();
        for (id v = 0; v < count_of(vertex); ++v) {
            bgl::put_point(point_map, vertex[v], from_words<x_type>(x[v]),
                           source.heights[source.bars.bars[v].layer]);
        }
        return x.result;
    }
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_LONG_POINTS_HPP
