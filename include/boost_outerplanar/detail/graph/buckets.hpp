// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_BUCKETS_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_BUCKETS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/slice.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <numeric>

namespace boost_outerplanar::detail::graph {

/// Items grouped by a small key, in one array: the result of a stable counting sort.
template <typename Item>
class buckets {
public:
    buckets() = default;

    /// `produce(add)` must call `add(key, item)` for every item. It is run twice.
    template <typename Produce>
    buckets(id key_count, Produce produce) : start_(std::size_t{key_count} + 2) {
        for (bool is_counting = true;; is_counting = false) {  // one call, so it is compiled once
            produce([&](id key, const Item& item) {
                if (is_counting) {
                    ++start_[key + 2];
                } else {
                    items_[start_[key + 1]++] = item;
                }
            });
            if (!is_counting) return;
            std::partial_sum(start_.begin(), start_.end(), start_.begin());
            items_.resize(start_.back());
        }
    }

    slice<Item> operator[](id key) const {
        return {items_.data() + start_[key], items_.data() + start_[key + 1]};
    }

    /// All the items, ascending by key.
    const vector<Item>& items() const { return items_; }

    /// Where the bucket of `key` begins in `items()`.
    id start(id key) const { return start_[key]; }

private:
    vector<id> start_;
    vector<Item> items_;
};

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_BUCKETS_HPP
