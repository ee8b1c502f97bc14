// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_GENERATE_NEST_COPIES_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_GENERATE_NEST_COPIES_HPP

#include <boost_outerplanar/detail/graph/check_size.hpp>
#include <boost_outerplanar/errors.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::graph::generate {

/// A maximal outerplanar graph with the root edge (0, 1), and the places for copies of itself.
struct pattern {
    std::vector<index_pair> ears;  ///< the two earlier neighbours of the vertices 2, 3, ...
    std::vector<index_pair> anchors;
};

/// Attaches a copy of `model` to each of `roots`, then one to each anchor of these copies, and so
/// on for `levels` levels. `edges` is a maximal outerplanar graph, before and after.
inline void nest_copies(std::vector<index_pair>& edges, std::vector<index_pair> roots,
                        const pattern& model, std::size_t levels) {
    std::size_t final_size = edges.size();
    for (std::size_t level = 0, copies = roots.size(); level < levels; ++level) {
        final_size += 2 * model.ears.size() * copies;
        check_size(final_size, "edges");
        copies *= model.anchors.size();
    }
    edges.reserve(final_size);
    for (std::size_t level = 0; level < levels; ++level) {
        for (const index_pair& root : std::exchange(roots, {})) {
            const std::size_t offset = edges.size() / 2;
            const auto copy_of = [&](std::size_t v) {
                if (v >= 2) return offset + v;
                return v == 0 ? root.first : root.second;
            };
            for (std::size_t i = 0; i < model.ears.size(); ++i) {
                edges.emplace_back(copy_of(model.ears[i].first), copy_of(i + 2));
                edges.emplace_back(copy_of(model.ears[i].second), copy_of(i + 2));
            }
            for (const auto& [a, b] : model.anchors) roots.emplace_back(copy_of(a), copy_of(b));
        }
    }
}

}  // namespace boost_outerplanar::detail::graph::generate

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_GENERATE_NEST_COPIES_HPP
