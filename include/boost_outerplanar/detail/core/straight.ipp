// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_STRAIGHT_IPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_STRAIGHT_IPP

#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/geometry/big_integer.hpp>
#include <boost_outerplanar/detail/styles/straight/straight_line.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <limits>
#include <vector>

namespace boost_outerplanar::detail::core {

long_columns draw_straight_lines(const compact_graph& graph, const layered_source& source,
                                 std::size_t most_bits) {
    std::vector<big_integer> x =
        straight::straight_columns(graph, source.bars, source.heights, most_bits);
    long_columns columns;
    columns.result = {source.result};
    if (x.empty()) return columns;
    const big_integer& largest = *std::max_element(x.begin(), x.end());
    const big_integer widest(std::numeric_limits<std::size_t>::max() - 1);
    columns.result.width = static_cast<std::size_t>(std::min(largest, widest)) + 1;
    columns.result.x_bits = bit_count(largest);

    std::size_t words = 0;
    for (const big_integer& each : x) words += bit_count(each) / 32 + 1;
    columns.words.reserve(words);
    columns.start.reserve(x.size() + 1);
    for (const big_integer& each : x) {
        export_bits(each, std::back_inserter(columns.words), 32, false);
        columns.start.push_back(columns.words.size());
    }
    return columns;
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_STRAIGHT_IPP
