// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_LINKED_ORDER_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_LINKED_ORDER_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

namespace boost_outerplanar::detail::graph {

/// Numbered items in rings, into which others can be put next to any item in O(1).
class linked_order {
public:
    explicit linked_order(id capacity) : links_(capacity) {}

    /// Begins a ring that holds only `item`.
    void start(id item) { links_[item] = {item, item}; }

    void insert_after(id place, id item) {
        const id after = links_[place].next;
        links_[item] = {place, after};
        links_[place].next = links_[after].previous = item;
    }

    void insert_before(id place, id item) { insert_after(links_[place].previous, item); }

    /// Calls `visit` for `first` and then for the rest of its ring.
    template <typename Visit>
    void for_each_from(id first, Visit visit) const {
        id item = first;
        do {
            visit(item);
            item = links_[item].next;
        } while (item != first);
    }

private:
    struct link {
        id previous = none;
        id next = none;
    };

    vector<link> links_;
};

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_LINKED_ORDER_HPP
