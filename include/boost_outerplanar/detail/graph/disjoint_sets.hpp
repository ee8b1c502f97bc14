// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_DISJOINT_SETS_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_DISJOINT_SETS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <numeric>

namespace boost_outerplanar::detail::graph {

/// Union-find with path halving: O(log n) amortised, and the caller says who leads.
class disjoint_sets {
public:
    explicit disjoint_sets(id count) : leader_(count) {
        std::iota(leader_.begin(), leader_.end(), id{0});
    }

    id find(id item) {
        while (leader_[item] != item) item = leader_[item] = leader_[leader_[item]];
        return item;
    }

    /// The leader of `host` leads the union. Returns whether the sets were different.
    bool unite(id host, id guest) {
        host = find(host);
        guest = find(guest);
        leader_[guest] = host;
        return host != guest;
    }

private:
    vector<id> leader_;
};

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_DISJOINT_SETS_HPP
