// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_MEASURE_HPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_MEASURE_HPP

// The height and the width that a public call returns.

#include <boost_outerplanar/detail/core/records.hpp>
#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/layers/assign_columns.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>
#include <boost_outerplanar/drawing_result.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost_outerplanar::detail::core {

/// Gives a sweep its columns, and `result` the size of the layout.
template <typename Result>
measured_layout<Result> with_columns(const compact_graph& graph, sweep drawing, Result result) {
    layout bars = assign_columns(graph, std::move(drawing));
    result.height = bars.height;
    result.width = bars.width;
    return {std::move(bars), result};
}

/// The number of grid lines from 0 to the greatest of one coordinate, which must not be negative.
inline std::size_t lines_used(const grid_drawing& drawing, std::int64_t grid_point::*coordinate) {
    std::size_t count = 0;
    for_each_point(drawing, [&](const grid_point& p) {
        count = std::max(count, static_cast<std::size_t>(p.*coordinate) + 1);
    });
    return count;
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_MEASURE_HPP
