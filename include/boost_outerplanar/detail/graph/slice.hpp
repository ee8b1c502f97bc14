// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_SLICE_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_SLICE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/flat_array.hpp>

namespace boost_outerplanar::detail {

/// A read-only view of consecutive items in an array.
template <typename Item>
class slice {
public:
    slice(const Item* first, const Item* last) : first_(first), last_(last) {}
    slice(const flat_array<Item>& all) : first_(all.begin()), last_(all.end()) {}

    const Item* begin() const { return first_; }
    const Item* end() const { return last_; }
    id size() const { return static_cast<id>(last_ - first_); }
    bool empty() const { return first_ == last_; }
    const Item& operator[](id i) const { return first_[i]; }

private:
    const Item* first_;
    const Item* last_;
};

}  // namespace boost_outerplanar::detail

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_SLICE_HPP
