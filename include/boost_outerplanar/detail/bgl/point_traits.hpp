// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_POINT_TRAITS_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_POINT_TRAITS_HPP

#include <boost_outerplanar/detail/bgl/traits.hpp>

#include <iterator>
#include <type_traits>
#include <utility>

namespace boost_outerplanar::detail::bgl {

template <typename Point>
using x_t = std::decay_t<decltype(std::declval<Point&>().x)>;

template <typename Point>
using y_t = std::decay_t<decltype(std::declval<Point&>().y)>;

template <typename BendsMap>
using bend_t = std::decay_t<decltype(*std::begin(std::declval<value_t<BendsMap>&>()))>;

/// Whether the values of `Map` are lists of points. It tells a bends map from an index map.
template <typename Map, typename = void>
inline constexpr bool is_bends_map = false;

template <typename Map>
inline constexpr bool is_bends_map<Map, std::void_t<x_t<bend_t<Map>>>> = true;

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_POINT_TRAITS_HPP
