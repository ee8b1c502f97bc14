// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_TEST_SUPPORT_BRUTE_FORCE_HPP
#define BOOST_OUTERPLANAR_TEST_SUPPORT_BRUTE_FORCE_HPP

// Whether a small graph has a sweep of a given height.

#include <boost_outerplanar/detail/graph/compact_graph.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <unordered_set>
#include <utility>
#include <vector>

namespace support {

/// Tries every order of the edges and every layer for each vertex, by the two conditions on a
/// sweep. It only avoids looking twice at the same drawn edges with the same living vertices.
class brute_force {
public:
    using compact_graph = boost_outerplanar::detail::compact_graph;
    using id = boost_outerplanar::detail::id;

    /// A further condition on the next edge, given as its dart from the lower end, or from either
    /// if it `is_level`. `drawn` has a bit for each edge before it.
    using condition = std::function<bool(id dart, bool is_level, unsigned drawn)>;

    brute_force(const compact_graph& whole, id height, condition admits = {})
        : graph_(whole),
          height_(height),
          admits_(std::move(admits)),
          edges_at_(whole.vertex_count),
          layer_(whole.vertex_count) {
        for (id e = 0; e < whole.edge_count(); ++e) {
            edges_at_[whole.edges[e].source] |= 1U << e;
            edges_at_[whole.edges[e].target] |= 1U << e;
        }
    }

    bool can_finish(unsigned drawn = 0) {
        if (drawn + 1 == 1U << graph_.edge_count()) return true;
        std::uint64_t key = drawn;
        for (id v = 0; v < graph_.vertex_count; ++v)
            key = key * height_ + (lives(v, drawn) ? layer_[v] : 0);
        if (!seen_.insert(key).second) return false;
        for (id e = 0; e < graph_.edge_count(); ++e) {
            if ((drawn >> e & 1U) != 0) continue;
            const auto [a, b] = graph_.edges[e];
            for (id layers = 0; layers < height_ * height_; ++layers) {
                if (place(a, layers / height_, drawn) && place(b, layers % height_, drawn) &&
                    fits(e, drawn) && can_finish(drawn | 1U << e))
                    return true;
            }
        }
        return false;
    }

private:
    bool has_begun(id v, unsigned drawn) const { return (edges_at_[v] & drawn) != 0; }
    bool goes_on(id v, unsigned drawn) const { return (edges_at_[v] & ~drawn) != 0; }
    bool lives(id v, unsigned drawn) const { return has_begun(v, drawn) && goes_on(v, drawn); }

    bool place(id v, id layer, unsigned drawn) {
        if (!has_begun(v, drawn)) layer_[v] = layer;
        return layer_[v] == layer;
    }

    bool fits(id e, unsigned drawn) const {
        const auto [a, b] = graph_.edges[e];
        const auto [top, bottom] = std::minmax(layer_[a], layer_[b]);
        for (id v = 0; v < graph_.vertex_count; ++v) {
            if (v != a && v != b && lives(v, drawn) && top <= layer_[v] && layer_[v] <= bottom)
                return false;
        }
        if (admits_ && !admits_(2 * e + (layer_[a] == top ? 1 : 0), top == bottom, drawn))
            return false;
        const unsigned after = drawn | 1U << e;
        return top < bottom || (!goes_on(a, after) && !has_begun(b, drawn)) ||
               (!goes_on(b, after) && !has_begun(a, drawn));
    }

    const compact_graph& graph_;
    id height_;
    condition admits_;
    std::vector<unsigned> edges_at_;
    std::vector<id> layer_;
    std::unordered_set<std::uint64_t> seen_;
};

}  // namespace support

#endif  // BOOST_OUTERPLANAR_TEST_SUPPORT_BRUTE_FORCE_HPP
