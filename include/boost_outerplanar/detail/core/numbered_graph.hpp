// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_NUMBERED_GRAPH_HPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_NUMBERED_GRAPH_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/check_size.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::core {

/// The caller's graph as the core sees it: a `compact_graph`, with the way back from its numbers to
/// the caller's vertex indices and to the caller's order of the edges.
///
/// At first it has the edges as they come, loops and parallel edges too. `simplify` and `renumber`
/// change the numbers, and every other member then speaks of the new ones.
class numbered_graph {
public:
    const compact_graph& graph() const { return graph_; }

    /// Makes the graph simple and sorted.
    void simplify() {
        if (!is_simple_) follow(edge_number_, detail::simplify(graph_));
        is_simple_ = true;
    }

    /// Gives each vertex `v` the number `new_vertex[v]`, and makes the graph simple and sorted.
    void renumber(vector<id> new_vertex) {
        follow(edge_number_, detail::renumber(graph_, new_vertex));
        follow(vertex_number_, std::move(new_vertex));
        is_simple_ = true;
    }

    /// Gives each of the caller's parallel edges a number of its own, once the graph is simple. The
    /// edges still ascend by their ends. No renumbering may follow.
    void separate_parallel_edges() {
        const buckets<id> listed(graph_.edge_count(), [&](auto add) {
            for (id i = 0; i < count_of(edge_number_); ++i) {
                if (edge_number_[i] != none) add(edge_number_[i], i);
            }
        });
        const vector<edge_ends> simple = std::exchange(graph_.edges, {});
        for (const id i : listed.items()) {
            graph_.edges.push_back(simple[edge_number_[i]]);
            edge_number_[i] = graph_.edge_count() - 1;
        }
    }

    /// Gives each edge `e` the number `new_edge[e]`, which only parallel edges may share.
    void merge_edges(vector<id> new_edge) {
        const vector<edge_ends> old = std::exchange(graph_.edges, {});
        for (id e = 0; e < count_of(old); ++e) {
            if (new_edge[e] >= graph_.edge_count()) graph_.edges.resize(new_edge[e] + 1);
            graph_.edges[new_edge[e]] = old[e];
        }
        follow(edge_number_, std::move(new_edge));
    }

    /// The number of the vertex that has the caller's `index`, or `none` if no vertex has it.
    id number_at(std::size_t index) const {
        const id first = first_number_at(index);
        return first == none || vertex_number_.empty() ? first : vertex_number_[first];
    }

    /// How many edges the caller has.
    id listed_edge_count() const {
        return is_simple_ ? count_of(edge_number_) : graph_.edge_count();
    }

    /// The number of the caller's `i`-th edge. Once the graph is simple, parallel edges share a
    /// number and loops have `none`.
    id edge_number(id i) const { return is_simple_ ? edge_number_[i] : i; }

    /// The caller's index, by which an error names vertex `v`. O(V).
    std::size_t caller_index(id v) const {
        if (vertex_number_.empty()) return first_index(v);
        const auto found = std::find(vertex_number_.begin(), vertex_number_.end(), v);
        return first_index(static_cast<id>(found - vertex_number_.begin()));
    }

    /// The numbered edges as an error carries them.
    std::vector<index_pair> index_pairs(const vector<id>& edge_numbers) const {
        const vector<id> first = inverse(vertex_number_);
        const auto index = [&](id v) { return first_index(first.empty() ? v : first[v]); };
        std::vector<index_pair> result;
        result.reserve(edge_numbers.size());
        for (const id e : edge_numbers)
            result.emplace_back(index(graph_.edges[e].source), index(graph_.edges[e].target));
        return result;
    }

protected:
    /// The caller's indices are the first numbers, unless `set_indices` follows.
    void set_vertex_count(std::size_t count) {
        check_size(count, "vertices");
        graph_.vertex_count = static_cast<id>(count);
        graph_.edges.reserve(2 * count);
    }

    /// For indices with gaps, as those of a `filtered_graph`: numbers the vertices in this order.
    void set_indices(vector<std::size_t> indices) {
        indices_ = std::move(indices);
        first_numbers_.reserve(indices_.size());
        for (id v = 0; v < graph_.vertex_count; ++v) {
            if (first_numbers_.emplace(indices_[v], v).second) continue;
            BOOST_THROW_EXCEPTION(
                invalid_vertex_index("two vertices have the index " + std::to_string(indices_[v]) +
                                     "; fill the vertex index map before the call"));
        }
    }

    void list_edge(std::size_t source_index, std::size_t target_index) {
        check_size(graph_.edges.size() + 1, "edges");
        graph_.edges.push_back({first_number_at(source_index), first_number_at(target_index)});
    }

private:
    std::size_t first_index(id first) const { return indices_.empty() ? first : indices_[first]; }

    id first_number_at(std::size_t index) const {
        if (indices_.empty()) return index < graph_.vertex_count ? static_cast<id>(index) : none;
        const auto found = first_numbers_.find(index);
        return found == first_numbers_.end() ? none : found->second;
    }

    /// Composes two renumberings; an empty `numbers` stands for the identity.
    static void follow(vector<id>& numbers, vector<id> change) {
        if (numbers.empty()) {
            numbers = std::move(change);
            return;
        }
        for (id& number : numbers) {
            if (number != none) number = change[number];
        }
    }

    compact_graph graph_;
    vector<std::size_t> indices_;                        // by first number; only with gaps
    std::unordered_map<std::size_t, id> first_numbers_;  // by index; likewise
    vector<id> vertex_number_;                           // by first number
    vector<id> edge_number_;                             // in the caller's order
    bool is_simple_ = false;
};

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_NUMBERED_GRAPH_HPP
