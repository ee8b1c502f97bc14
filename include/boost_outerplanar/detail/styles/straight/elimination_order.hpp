// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_ELIMINATION_ORDER_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_ELIMINATION_ORDER_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <queue>
#include <unordered_set>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::straight {

/// An order for Gaussian elimination on a graph: always a vertex of least degree next. Taking a
/// vertex out joins all its neighbours.
struct elimination_order {
    vector<id> rank;    ///< of each vertex
    buckets<id> later;  ///< by rank: the ranks of the neighbours at its turn, ascending
};

class minimum_degree {
public:
    /// The graph may have parallel edges.
    explicit minimum_degree(const compact_graph& graph)
        : neighbours_(graph.vertex_count),
          degree_(graph.vertex_count, 0),
          rank_(graph.vertex_count, none) {
        for (const auto [a, b] : graph.edges) join(a, b);
    }

    elimination_order run() && {
        const id count = count_of(rank_);
        for (id v = 0; v < count; ++v) queue_.push({degree_[v], v});
        for (id done = 0; done < count;) {
            const auto [degree, v] = queue_.top();
            queue_.pop();
            if (rank_[v] != none || degree != degree_[v]) continue;
            rank_[v] = done++;
            eliminate(v);
        }
        for (vector<id>& around : neighbours_) {
            for (id& w : around) w = rank_[w];
            std::sort(around.begin(), around.end());
        }
        buckets<id> later(count, [&](auto add) {
            for (id v = 0; v < count; ++v) {
                for (const id w : neighbours_[v]) add(rank_[v], w);
            }
        });
        return {std::move(rank_), std::move(later)};
    }

private:
    void join(id a, id b) {
        if (!joined_.insert(std::uint64_t{std::min(a, b)} << 32 | std::max(a, b)).second) return;
        neighbours_[a].push_back(b);
        neighbours_[b].push_back(a);
        ++degree_[a];
        ++degree_[b];
    }

    void eliminate(id v) {
        vector<id>& around = neighbours_[v];
        around.erase(
            std::remove_if(around.begin(), around.end(), [&](id w) { return rank_[w] != none; }),
            around.end());
        for (id i = 0; i < count_of(around); ++i) {
            for (id j = 0; j < i; ++j) join(around[i], around[j]);
        }
        for (const id w : around) queue_.push({--degree_[w], w});
    }

    using entry = std::pair<id, id>;  // degree and vertex; stale once the degree has changed

    std::vector<vector<id>> neighbours_;
    vector<id> degree_;
    vector<id> rank_;
    std::unordered_set<std::uint64_t> joined_;
    std::priority_queue<entry, vector<entry>, std::greater<>> queue_;
};

}  // namespace boost_outerplanar::detail::styles::straight

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_ELIMINATION_ORDER_HPP
