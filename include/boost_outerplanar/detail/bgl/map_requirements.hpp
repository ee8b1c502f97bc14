// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_MAP_REQUIREMENTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_MAP_REQUIREMENTS_HPP

// What a map must be, said in a sentence. A function opens with a line for each map that it is the
// first to touch, so that this is the first error that the caller sees:
//
//     BOOST_OUTERPLANAR_ASSERT_OUTPUT(layer_map, vertex_t<Graph>, number_value, "vertex to a
//     number");

#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/point.hpp>

#include <boost/property_map/property_map.hpp>

#include <iterator>
#include <type_traits>
#include <utility>

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types and string literals
#define BOOST_OUTERPLANAR_ASSERT_INPUT(map, Key, Value, text)                                \
    static_assert(::boost_outerplanar::detail::is_input_map<decltype(map), Key, Value>, #map \
                  " must be a readable property map from each " text BOOST_OUTERPLANAR_MAP_HINT)

#define BOOST_OUTERPLANAR_ASSERT_OUTPUT(map, Key, Value, text)                                \
    static_assert(::boost_outerplanar::detail::is_output_map<decltype(map), Key, Value>, #map \
                  " must be a writable property map from each " text BOOST_OUTERPLANAR_MAP_HINT)
// NOLINTEND(bugprone-macro-parentheses)

#define BOOST_OUTERPLANAR_MAP_HINT                                               \
    ". A container is not one, and a pointer is one only for integer keys: see " \
    "boost::make_iterator_property_map"

namespace boost_outerplanar::detail::bgl {

/// Whether `Expression<Types...>` is well formed.
template <typename Void, template <typename...> class Expression, typename... Types>
inline constexpr bool compiles_if_void = false;

template <template <typename...> class Expression, typename... Types>
inline constexpr bool compiles_if_void<std::void_t<Expression<Types...>>, Expression, Types...> =
    true;

template <template <typename...> class Expression, typename... Types>
inline constexpr bool compiles = compiles_if_void<void, Expression, Types...>;

// The kinds of value. Each is well formed for the values of its kind.

template <typename Value>
using any_value = Value;

template <typename Value>
using number_value =
    std::enable_if_t<!compiles<element_t, Value>, decltype(static_cast<Value>(1U))>;

template <typename Value>
using index_value = decltype(static_cast<std::size_t>(std::declval<Value>()));

template <typename Value>
using pair_value = std::void_t<decltype(Value::first), decltype(Value::second)>;

template <typename Value>
using rectangle_value = std::void_t<decltype(Value::left), decltype(Value::right),
                                    decltype(Value::bottom), decltype(Value::top)>;

template <typename Point>
using x_t = std::decay_t<decltype(point_traits<Point>::x(std::declval<const Point&>()))>;

template <typename Point>
using y_t = std::decay_t<decltype(point_traits<Point>::y(std::declval<const Point&>()))>;

template <typename Value>
using point_value = std::void_t<x_t<Value>, y_t<Value>>;

template <typename Value>
using bends_value = point_value<element_t<Value>>;

// The kinds of map.

template <typename Map>
inline constexpr bool is_dummy = std::is_same_v<Map, boost::dummy_property_map>;

template <typename Map>
using category_t = typename boost::property_traits<Map>::category;

template <typename Map>
using reference_t = typename boost::property_traits<Map>::reference;

template <typename Map>
inline constexpr bool is_property_map = compiles<category_t, Map>;

template <typename Argument>
using if_map = std::enable_if_t<is_property_map<std::decay_t<Argument>>, int>;

template <typename Argument>
using unless_map = std::enable_if_t<!is_property_map<std::decay_t<Argument>>, int>;

template <typename Map, typename Key>
using key_conversion =
    decltype(static_cast<typename boost::property_traits<Map>::key_type>(std::declval<Key&>()));

/// Whether `Map` is a property map of this category, with such keys and values.
template <typename Map, typename Category, typename Key, template <typename...> class Value>
constexpr bool is_map_of() {
    if constexpr (is_property_map<Map>) {
        return std::is_convertible_v<category_t<Map>, Category> &&
               compiles<key_conversion, Map, Key> && compiles<Value, value_t<Map>>;
    } else {
        return false;
    }
}

/// Whether `put` would assign to a constant. Such maps, as those of a `const` graph, still call
/// themselves writable.
template <typename Map>
constexpr bool is_constant_map() {
    if constexpr (is_property_map<Map>) {
        return std::is_const_v<std::remove_reference_t<reference_t<Map>>> &&
               (std::is_pointer_v<Map> ||
                std::is_base_of_v<boost::put_get_helper<reference_t<Map>, Map>, Map>);
    } else {
        return false;
    }
}

template <typename Map, typename Key, template <typename...> class Value>
inline constexpr bool is_input_map =
    !is_dummy<Map> && is_map_of<Map, boost::readable_property_map_tag, Key, Value>();

template <typename Map, typename Key, template <typename...> class Value>
inline constexpr bool is_output_map =
    is_dummy<Map> ||
    (is_map_of<Map, boost::writable_property_map_tag, Key, Value>() && !is_constant_map<Map>());

template <typename Map, typename Graph>
using list_clearing = decltype(std::declval<Map&>()[std::declval<vertex_t<Graph>&>()].clear());

template <typename Map, typename Graph>
inline constexpr bool is_output_embedding = is_dummy<Map> ||
                                            (is_property_map<Map> && is_embedding<Map, Graph> &&
                                             compiles<list_clearing, Map, Graph>);

template <typename BendsMap>
using bend_t = element_t<value_t<BendsMap>>;

template <typename Map>
using bends_map_value = bends_value<value_t<Map>>;

/// Whether the values of `Map` are lists of points. It tells a bends map from an index map.
template <typename Map>
inline constexpr bool is_bends_map = compiles<bends_map_value, Map>;

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_MAP_REQUIREMENTS_HPP
