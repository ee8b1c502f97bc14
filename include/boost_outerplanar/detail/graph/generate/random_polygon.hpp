// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_GENERATE_RANDOM_POLYGON_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_GENERATE_RANDOM_POLYGON_HPP

#include <boost_outerplanar/detail/graph/generate/uniform_below.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/errors.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_outerplanar::detail::graph::generate {

/// A uniform choice of `chosen` among `total` places.
template <typename Engine>
vector<bool> random_subset(std::size_t chosen, std::size_t total, Engine& engine) {
    vector<bool> subset(total);
    for (std::size_t i = 0; i < total; ++i) {
        subset[i] = uniform_below(total - i, engine) < chosen;
        if (subset[i]) --chosen;
    }
    return subset;
}

/// The edges of the triangulated polygon 0, 1, ..., n - 1 that a word encodes: first (0, n - 1),
/// and then two for each other vertex, which join it to the edge that it stands on.
///
/// The word is a formula in postfix notation, with n - 1 operands (true) for the sides and n - 2
/// operators for the triangles. By the cycle lemma, just one of its rotations is well formed.
inline std::vector<index_pair> decode_triangulation(const vector<bool>& word) {
    std::size_t start = 0;
    std::ptrdiff_t balance = 0;
    std::ptrdiff_t lowest = 0;
    for (std::size_t i = 0; i < word.size(); ++i) {
        if (balance <= lowest) start = i;
        lowest = std::min(lowest, balance);
        balance += word[i] ? 1 : -1;
    }
    std::vector<index_pair> edges{{0, word.size() / 2 + 1}};
    edges.reserve(word.size());
    vector<std::size_t> exposed{0};  // the vertices that no edge passes over yet
    for (std::size_t i = 0; i < word.size(); ++i) {
        const std::size_t last = exposed.back();
        if (word[(start + i) % word.size()]) {
            exposed.push_back(last + 1);
            continue;
        }
        exposed.pop_back();
        const std::size_t apex = exposed.back();
        edges.emplace_back(exposed[exposed.size() - 2], apex);
        edges.emplace_back(apex, last);
        exposed.back() = last;
    }
    return edges;
}

/// Keeps the first `fixed` edges, and a uniform choice of the others that makes `count` in all.
template <typename Engine>
void keep_random_edges(std::vector<index_pair>& edges, std::size_t fixed, std::size_t count,
                       Engine& engine) {
    const vector<bool> kept = random_subset(count - fixed, edges.size() - fixed, engine);
    std::size_t end = fixed;
    for (std::size_t i = 0; i < kept.size(); ++i) {
        if (kept[i]) edges[end++] = edges[fixed + i];
    }
    edges.resize(end);
}

}  // namespace boost_outerplanar::detail::graph::generate

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_GENERATE_RANDOM_POLYGON_HPP
