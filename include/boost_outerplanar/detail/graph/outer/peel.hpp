// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_PEEL_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_PEEL_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/hints.hpp>
#include <boost_outerplanar/detail/graph/outer/edge_table.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace boost_outerplanar::detail::graph::outer {

/// A vertex with the neighbours that it had when it was peeled. With one neighbour, `first` and
/// `second` are equal; with none, both are `none`.
struct peeled_vertex {
    id vertex;
    id first;
    id second;
};

/// Recognises outerplanar graphs by removing vertices of degree at most two.
///
/// A vertex with two neighbours is folded onto the edge between them, which is added if missing.
/// What is folded onto an edge must lie on the outer face, so it uses up one of the edge's two
/// sides. An edge with no side left is *closed*: it must be a bridge of what remains, and so it
/// waits until one of its ends has no other edge. The graph is outerplanar exactly when every
/// vertex can be peeled.
class peeler {
public:
    /// `graph` may have loops and parallel edges.
    explicit peeler(const compact_graph& graph)
        : graph_(graph),
          around_(graph.vertex_count),
          edges_(std::min(graph.edges.size(), most_edges()) + graph.vertex_count) {}

    /// Calls `visit(peeled_vertex)` for each vertex removed. Returns whether all were.
    template <typename Visit>
    bool run(Visit visit) {
        if (!read_edges()) return false;
        queue_.reserve(graph_.vertex_count);
        for (id v = 0; v < graph_.vertex_count; ++v) offer(v);
        for (std::size_t head = 0, expected = 0; head < queue_.size(); ++head) {
            for (; is_large() && expected < std::min(head + lookahead, queue_.size()); ++expected) {
                if (expected + lookahead < queue_.size())
                    prefetch(&around_[queue_[expected + lookahead]]);
                expect_peeling(around_[queue_[expected]]);
            }
            if (!peel(queue_[head], visit)) return false;
        }
        return peeled_ == graph_.vertex_count;
    }

private:
    /// A set of tokens, each a neighbour times two, plus one if the edge to it is closed. Sums of
    /// powers stand in for a list, since the members are only asked for when at most two are left.
    struct neighbourhood {
        std::uint64_t squares = 0;
        id sum = 0;
        id degree : 31;
        id queued : 1;

        neighbourhood() : degree(0), queued(0) {}

        void add(id token) {
            squares += std::uint64_t{token} * token;
            sum += token;
            ++degree;
        }

        void remove(id token) {
            squares -= std::uint64_t{token} * token;
            sum -= token;
            --degree;
        }

        /// The lower of two tokens, from (x - y)^2 = 2 (x^2 + y^2) - (x + y)^2.
        id lower() const {
            const auto gap_squared =
                static_cast<std::int64_t>(2 * squares - std::uint64_t{sum} * sum);
            const auto twice_gap =
                static_cast<id>(2 * std::sqrt(static_cast<double>(gap_squared)) + 1);
            return (sum - twice_gap / 2) / 2;
        }
    };

    std::size_t most_edges() const { return 2 * std::size_t{graph_.vertex_count}; }

    // Nearly every step touches memory at random. Beyond the caches, it pays to ask for it early.

    bool is_large() const { return graph_.vertex_count > most_cached_vertices; }

    void expect_edge(edge_ends edge) const {
        edges_.expect(edge.source, edge.target);
        prefetch(&around_[edge.source]);
        prefetch(&around_[edge.target]);
    }

    void expect_peeling(const neighbourhood& around) const {
        if (around.degree == 1) prefetch(&around_[around.sum / 2]);
        if (around.degree != 2) return;
        const id lower = around.lower();
        expect_edge({lower / 2, (around.sum - lower) / 2});
    }

    bool read_edges() {
        std::size_t distinct = 0;
        for (std::size_t e = 0; e < graph_.edges.size(); ++e) {
            if (is_large() && e + 2 * lookahead < graph_.edges.size())
                expect_edge(graph_.edges[e + 2 * lookahead]);
            const auto [a, b] = graph_.edges[e];
            if (a == b || !edges_.insert(a, b, 0).is_new) continue;
            if (++distinct == most_edges()) return false;
            around_[a].add(2 * b);
            around_[b].add(2 * a);
        }
        return true;
    }

    void offer(id v) {
        neighbourhood& around = around_[v];
        if (around.degree > 2 || around.queued) return;
        around.queued = 1;
        queue_.push_back(v);
    }

    template <typename Visit>
    bool peel(id v, Visit& visit) {
        neighbourhood& around = around_[v];
        peeled_vertex step{v, none, none};
        if (around.degree == 1) {
            step.first = step.second = around.sum / 2;
            around_[step.first].remove(2 * v + around.sum % 2);
            offer(step.first);
        } else if (around.degree == 2) {
            const id lower = around.lower();
            const id upper = around.sum - lower;
            if ((lower | upper) % 2 != 0) {
                around.queued = 0;  // it is offered again when it loses an edge
                return true;
            }
            step = {v, lower / 2, upper / 2};
            if (!fold(step)) return false;
        }
        ++peeled_;
        visit(step);
        return true;
    }

    bool fold(const peeled_vertex& step) {
        const edge_table::entry base = edges_.insert(step.first, step.second, 1);
        if (base.count > 2) return false;
        const auto update = [&](id end, id other) {
            neighbourhood& around = around_[end];
            around.remove(2 * step.vertex);
            if (base.is_new) {
                around.add(2 * other);
                return;
            }
            if (base.count == 2) {
                around.remove(2 * other);
                around.add(2 * other + 1);
            }
            offer(end);
        };
        update(step.first, step.second);
        update(step.second, step.first);
        return true;
    }

    const compact_graph& graph_;
    vector<neighbourhood> around_;
    edge_table edges_;
    vector<id> queue_;
    id peeled_ = 0;
};

/// Whether `graph`, which may have loops and parallel edges, is outerplanar.
inline bool can_peel(const compact_graph& graph) {
    return peeler(graph).run([](const peeled_vertex&) {});
}

}  // namespace boost_outerplanar::detail::graph::outer

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_PEEL_HPP
