// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_VECTOR_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_VECTOR_HPP

#include <boost_outerplanar/detail/config.hpp>

#if defined(BOOST_OUTERPLANAR_HUGE_PAGES)
#include <boost_outerplanar/detail/graph/huge_page_allocator.hpp>
#endif

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_outerplanar::detail::graph {

/// `std::vector`, on huge pages if the user has asked for them.
#if defined(BOOST_OUTERPLANAR_HUGE_PAGES)
template <typename Item>
using vector = std::vector<Item, huge_page_allocator<Item>>;
#else
using std::vector;
#endif

template <typename Item, typename Range>
void append_all(vector<Item>& items, const Range& more) {
    items.insert(items.end(), more.begin(), more.end());
}

/// Reverses the items that were appended since there were `first` of them.
template <typename Item>
void reverse_from(vector<Item>& items, std::size_t first) {
    std::reverse(items.begin() + static_cast<std::ptrdiff_t>(first), items.end());
}

/// Makes room for `count` more items. A large batch takes no more memory than it needs, and many
/// small ones still take linear time.
template <typename Item>
void reserve_more(vector<Item>& items, std::size_t count) {
    if (count > items.capacity() - items.size())
        items.reserve(std::max(items.size() + count, 2 * items.capacity()));
}

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_VECTOR_HPP
