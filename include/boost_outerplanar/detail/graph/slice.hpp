// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_SLICE_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_SLICE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

namespace boost_outerplanar::detail::graph {

/// A read-only view of consecutive items in an array.
template <typename Item>
class slice {
public:
    slice(const Item* first, const Item* last) : first_(first), last_(last) {}
    slice(const vector<Item>& all) : first_(all.data()), last_(all.data() + all.size()) {}

    const Item* begin() const { return first_; }
    const Item* end() const { return last_; }
    id size() const { return static_cast<id>(last_ - first_); }
    bool empty() const { return first_ == last_; }
    const Item& operator[](id i) const { return first_[i]; }

private:
    const Item* first_;
    const Item* last_;
};

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_SLICE_HPP
