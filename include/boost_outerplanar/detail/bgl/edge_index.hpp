// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_EDGE_INDEX_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_EDGE_INDEX_HPP

#include <boost_outerplanar/detail/graph/vector.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/pending/property.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace boost_outerplanar::detail::bgl {

/// Whether `Graph` stores an `edge_index` among the properties of its edges.
template <typename Graph, typename = void>
inline constexpr bool stores_edge_index = false;

template <typename Graph>
inline constexpr bool stores_edge_index<Graph, std::void_t<typename Graph::edge_property_type>> =
    boost::lookup_one_property<typename Graph::edge_property_type, boost::edge_index_t>::found;

/// Whether `Graph` is a `boost::subgraph`, which numbers its edges itself.
template <typename Graph, typename = void>
inline constexpr bool is_subgraph = false;

template <typename Graph>
inline constexpr bool
    is_subgraph<Graph, std::void_t<decltype(std::declval<Graph&>().create_subgraph())>> = true;

/// If `g` stores an `edge_index`, makes it run from 0 to m - 1. `is_new` has an entry for each edge
/// of `edges(g)`. An edge keeps its index if that is in range and free; old edges choose first.
template <typename Graph>
void repair_edge_index([[maybe_unused]] Graph& g, [[maybe_unused]] const vector<bool>& is_new) {
    if constexpr (stores_edge_index<Graph> && !is_subgraph<Graph>) {
        auto index = get(boost::edge_index, g);
        using index_type = typename boost::property_traits<decltype(index)>::value_type;
        vector<bool> taken(is_new.size());
        vector<bool> keeps(is_new.size());
        for (const bool turn_of_new : {false, true}) {
            std::size_t i = 0;
            for (auto [e, last] = edges(g); e != last; ++e, ++i) {
                const auto wanted = static_cast<std::size_t>(get(index, *e));
                if (is_new[i] != turn_of_new || wanted >= taken.size() || taken[wanted]) continue;
                taken[wanted] = true;
                keeps[i] = true;
            }
        }
        std::size_t i = 0;
        std::size_t next_free = 0;
        for (auto [e, last] = edges(g); e != last; ++e, ++i) {
            if (keeps[i]) continue;
            while (taken[next_free]) ++next_free;
            put(index, *e, static_cast<index_type>(next_free++));
        }
    }
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_EDGE_INDEX_HPP
