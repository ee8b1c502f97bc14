// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_RADIX_SORT_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_RADIX_SORT_HPP

#include <boost_outerplanar/detail/graph/bit_width.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <numeric>
#include <utility>

namespace boost_outerplanar::detail::graph {

/// The number of something, with the two keys by which it is sorted.
struct keyed_item {
    id first_key;
    id second_key;
    id item;
};

/// A stable sort by one of the keys. `spare` must be as long as `items`.
///
/// A single counting sort would write to as many places as there are keys, and beyond the caches
/// nearly every write would miss. So a long key is taken a digit at a time.
inline void sort_by_key(vector<keyed_item>& items, id keyed_item::*key, vector<keyed_item>& spare) {
    id varying = 0;
    for (const keyed_item& each : items) varying |= each.*key ^ items[0].*key;
    const unsigned key_bits = bit_width(varying);
    const unsigned longest_digit = std::min(12U, bit_width(items.size()) + 2);
    const unsigned passes = (key_bits + longest_digit - 1) / longest_digit;
    for (unsigned pass = 0; pass < passes; ++pass) {
        const unsigned digit_bits = (key_bits + passes - 1) / passes;
        const unsigned shift = pass * digit_bits;
        const id mask = (id{1} << digit_bits) - 1;
        vector<id> start(mask + 2);
        for (const keyed_item& each : items) ++start[(each.*key >> shift & mask) + 1];
        std::partial_sum(start.begin(), start.end(), start.begin());
        for (const keyed_item& each : items) spare[start[each.*key >> shift & mask]++] = each;
        std::swap(items, spare);
    }
}

/// Sorts by the first key, then by the second, and keeps the order of equals. Linear time.
///
/// With `std::stable_sort`, `simplify` takes three times as long on a million shuffled vertices,
/// which adds as much time as the whole outerplanarity test takes.
inline void radix_sort(vector<keyed_item>& items) {
    vector<keyed_item> spare(items.size());
    sort_by_key(items, &keyed_item::second_key, spare);
    sort_by_key(items, &keyed_item::first_key, spare);
}

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_RADIX_SORT_HPP
