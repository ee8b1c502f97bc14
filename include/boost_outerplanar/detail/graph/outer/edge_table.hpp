// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_EDGE_TABLE_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_EDGE_TABLE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/hints.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost_outerplanar::detail::graph::outer {

/// A hash set of undirected edges, each with a counter from 0 to 3. Its capacity is fixed.
///
/// With `std::unordered_map`, peeling a shuffled triangulation of a million vertices takes nine
/// times as long, and that is most of `is_outerplanar`.
class edge_table {
public:
    explicit edge_table(std::size_t capacity) : slots_(capacity + capacity / 3 + 1) {}

    struct entry {
        bool is_new;
        unsigned count;
    };

    /// Adds the edge if it is missing, and then adds `increment` to its counter.
    entry insert(id a, id b, unsigned increment) {
        const std::uint64_t key = key_of(a, b);
        std::size_t at = home_slot(key);
        while (slots_[at] != 0 && (slots_[at] & ~counter_mask) != key) {
            if (++at == slots_.size()) at = 0;
        }
        const bool is_new = slots_[at] == 0;
        slots_[at] = (slots_[at] | key) + increment;
        return {is_new, static_cast<unsigned>(slots_[at] & counter_mask)};
    }

    /// Hints that the edge will soon be inserted.
    void expect(id a, id b) const { prefetch(&slots_[home_slot(key_of(a, b))]); }

private:
    static constexpr std::uint64_t counter_mask = 3;

    static std::uint64_t key_of(id a, id b) {
        return std::uint64_t{std::max(a, b)} << 32 | std::uint64_t{std::min(a, b)} << 2;
    }

    std::size_t home_slot(std::uint64_t key) const {
        constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;
        key *= golden_ratio;
        key = (key ^ key >> 32) * golden_ratio;
        return static_cast<std::size_t>((key >> 32) * slots_.size() >> 32);
    }

    vector<std::uint64_t> slots_;
};

}  // namespace boost_outerplanar::detail::graph::outer

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_EDGE_TABLE_HPP
