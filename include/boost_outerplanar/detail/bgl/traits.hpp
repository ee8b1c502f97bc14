// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_TRAITS_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_TRAITS_HPP

#include <boost_outerplanar/detail/config.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include <iterator>
#include <type_traits>
#include <utility>

namespace boost_outerplanar::detail::bgl {

template <typename Graph>
using vertex_t = typename boost::graph_traits<Graph>::vertex_descriptor;

template <typename Graph>
using edge_t = typename boost::graph_traits<Graph>::edge_descriptor;

template <typename PropertyMap>
using value_t = std::remove_cv_t<typename boost::property_traits<PropertyMap>::value_type>;

template <typename Range>
using element_t = std::decay_t<decltype(*std::begin(std::declval<Range&>()))>;

// The rest tells apart the forms of a call that have the same number of arguments.

/// Stands in for the embedding of a form that has none.
struct no_embedding {};

template <typename Map, typename Graph>
using listed_t = decltype(*std::begin(std::declval<Map&>()[std::declval<vertex_t<Graph>&>()]));

/// Whether `Map` gives a list of edges for each vertex, as a PlanarEmbedding does.
template <typename Map, typename Graph, typename = void>
inline constexpr bool is_embedding = std::is_same_v<Map, no_embedding>;

template <typename Map, typename Graph>
inline constexpr bool is_embedding<Map, Graph, std::void_t<listed_t<Map, Graph>>> =
    std::is_convertible_v<listed_t<Map, Graph>, edge_t<Graph>>;

template <typename Map, typename Graph>
using if_embedding = std::enable_if_t<is_embedding<Map, Graph>, int>;

template <typename Map, typename Graph>
using unless_embedding = std::enable_if_t<!is_embedding<Map, Graph>, int>;

template <typename Argument, typename Graph>
using unless_edge = std::enable_if_t<!std::is_convertible_v<Argument, edge_t<Graph>>, int>;

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_TRAITS_HPP
