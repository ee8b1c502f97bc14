// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_OUTERPLANAR_OBSTRUCTION_HPP
#define BOOST_OUTERPLANAR_OUTERPLANAR_OBSTRUCTION_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/errors.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/outerplanarity.ipp>
#endif

#include <cstddef>
#include <type_traits>

namespace boost_outerplanar {

/// Writes the edges of a subdivision of K4 or K2,3 in `g` to `out`, and returns which it is. If `g`
/// is outerplanar, writes nothing and returns `obstruction::none`. O(V + E).
template <typename Graph, typename OutputIterator, typename VertexIndexMap>
obstruction outerplanar_obstruction(const Graph& g, OutputIterator out, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    copy.simplify();
    const detail::subdivision found = detail::core::find_obstruction(copy.graph());
    if (found.kind == obstruction::none) return found.kind;
    const auto edge = copy.edge_descriptors();
    for (const detail::id e : found.edges) *out++ = edge[e];
    return found.kind;
}

template <typename Graph, typename OutputIterator>
obstruction outerplanar_obstruction(const Graph& g, OutputIterator out) {
    return boost_outerplanar::outerplanar_obstruction(g, out, get(boost::vertex_index, g));
}

/// Whether the range lists edges of `g`, each once, that form a subdivision of K4 or K2,3 and so
/// prove that `g` is not outerplanar. It may hold edge descriptors, or the index pairs that a
/// `not_outerplanar` carries. O(V + E).
template <typename Graph, typename InputIterator, typename VertexIndexMap>
bool is_outerplanar_obstruction(const Graph& g, InputIterator first, InputIterator last,
                                VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    copy.simplify();
    detail::vector<detail::edge_ends> claimed;
    if constexpr (std::is_convertible_v<decltype(*first), detail::edge_t<Graph>>) {
        for (; first != last; ++first) claimed.push_back(copy.ends_of(*first));
    } else {
        for (; first != last; ++first) {
            const index_pair ends = *first;
            const detail::edge_ends edge{copy.number_at(ends.first), copy.number_at(ends.second)};
            if (edge.source == detail::none || edge.target == detail::none) return false;
            claimed.push_back(edge);
        }
    }
    return detail::core::is_obstruction(copy.graph(), claimed);
}

template <typename Graph, typename InputIterator>
bool is_outerplanar_obstruction(const Graph& g, InputIterator first, InputIterator last) {
    return boost_outerplanar::is_outerplanar_obstruction(g, first, last,
                                                         get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_OUTERPLANAR_OBSTRUCTION_HPP
