// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_LEAST_FIRST_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_LEAST_FIRST_HPP

#include <boost_outerplanar/detail/graph/flat_array.hpp>

#include <algorithm>
#include <functional>

namespace boost_outerplanar::detail {

/// A priority queue that gives out its least item.
template <typename Item>
class least_first {
public:
    bool empty() const { return heap_.empty(); }

    void push(Item item) {
        heap_.push_back(item);
        std::push_heap(heap_.begin(), heap_.end(), std::greater<>());
    }

    Item pop() {
        std::pop_heap(heap_.begin(), heap_.end(), std::greater<>());
        const Item least = heap_.back();
        heap_.pop_back();
        return least;
    }

private:
    flat_array<Item> heap_;
};

}  // namespace boost_outerplanar::detail

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_LEAST_FIRST_HPP
