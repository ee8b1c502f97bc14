// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_COPY_VALUES_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_COPY_VALUES_HPP

// The values of the caller's maps, as a picture holds them.

#include <boost_outerplanar/detail/bgl/map_access.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/page/number_text.hpp>
#include <boost_outerplanar/errors.hpp>
#include <boost_outerplanar/io/types/attribute.hpp>

#include <boost/throw_exception.hpp>

#include <cstddef>
#include <iterator>
#include <limits>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// `drawing` was copied from `g`. The vertices are named by their indices.
template <typename Graph>
drawn_graph drawn_as(const char* style, const Graph& g, page::grid drawing) {
    drawn_graph result;
    static_cast<page::grid&>(result) = std::move(drawing);
    result.style = style;
    result.is_straight = result.style == "straight";
    result.is_directed = boost::is_directed(g);
    result.names.reserve(result.indices.size());
    for (const std::size_t index : result.indices) result.names.push_back(page::digits_of(index));
    result.name_is_number.assign(result.names.size(), true);
    return result;
}

/// Whether names of this type are written as numbers.
template <typename Value>
inline constexpr bool is_whole_number =
    std::is_integral_v<Value> && !std::is_same_v<Value, char> && !std::is_same_v<Value, bool>;

template <typename Value>
std::string to_text(const Value& value) {
    if constexpr (std::is_convertible_v<Value, std::string_view>) {
        const std::string_view text = value;
        return {text.begin(), text.end()};
    } else if constexpr (is_whole_number<Value>) {
        return page::digits_of(value);
    } else if constexpr (std::is_floating_point_v<Value>) {
        return page::round_trip_digits(static_cast<double>(value));
    } else {
        return page::streamed(value);
    }
}

template <typename Value>
attribute to_attribute(std::string name, const Value& value) {
    if constexpr (std::is_same_v<Value, bool>) {
        return {std::move(name), value ? "true" : "false", false, attribute_type::boolean};
    } else {
        std::string text = write::to_text(value);
        const bool is_number = std::numeric_limits<std::decay_t<Value>>::is_specialized &&
                               !std::is_same_v<Value, char> && is_json_number(text);
        return {std::move(name), std::move(text), is_number};
    }
}

/// Throws `invalid_drawing` unless the range has `expected` items.
template <typename Iterator>
void require_count(std::pair<Iterator, Iterator> range, std::size_t expected, const char* items) {
    const auto count = static_cast<std::size_t>(std::distance(range.first, range.second));
    if (count == expected) return;
    BOOST_THROW_EXCEPTION(invalid_drawing("the graph has " + page::digits_of(count) + ' ' + items +
                                          ", and the picture " + page::digits_of(expected)));
}

/// `convert(value)` for the value of each vertex or edge in `range`.
template <typename Iterator, typename Map, typename Convert>
auto copy_values(std::pair<Iterator, Iterator> range, Map map, Convert convert) {
    std::vector<decltype(convert(bgl::get_value(map, *range.first)))> values;
    for (; range.first != range.second; ++range.first)
        values.push_back(convert(bgl::get_value(map, *range.first)));
    return values;
}

template <typename Graph, typename Map>
std::vector<std::string> copy_texts(const drawn_graph& drawing, const Graph& g, Map map) {
    write::require_count(vertices(g), drawing.graph.vertex_count, "vertices");
    return write::copy_values(vertices(g), map,
                              [](const auto& value) { return write::to_text(value); });
}

template <typename Graph, typename WeightMap>
axis copy_weights(const drawn_graph& drawing, const Graph& g, WeightMap weight_map) {
    write::require_count(vertices(g), drawing.graph.vertex_count, "vertices");
    axis weights;
    for (auto [v, last] = vertices(g); v != last; ++v)
        weights.push_back(bgl::get_value(weight_map, *v));
    return weights;
}

/// Whether each edge is in the tree. Of parallel edges, the first is.
template <typename Graph, typename ParentMap>
std::vector<bool> copy_tree(const drawn_graph& drawing, const Graph& g, ParentMap parent_map) {
    write::require_count(edges(g), drawing.graph.edge_count(), "edges");
    std::vector<bool> is_in_tree = simple_edges(drawing.graph);
    std::size_t i = 0;
    for (auto [e, last] = edges(g); e != last; ++e, ++i) {
        is_in_tree[i] =
            is_in_tree[i] && (bgl::get_value(parent_map, source(*e, g)) == target(*e, g) ||
                              bgl::get_value(parent_map, target(*e, g)) == source(*e, g));
    }
    return is_in_tree;
}

inline void set_fact(drawn_graph& drawing, attribute given) {
    if (!given.is_number && given.type != attribute_type::boolean)
        BOOST_THROW_EXCEPTION(invalid_drawing("the fact " + given.name + " is no finite number"));
    for (fact& known : drawing.facts) {
        if (known.key != given.name) continue;
        known.value = std::move(given.value);
        return;
    }
    drawing.facts.push_back({std::move(given.name), std::move(given.value)});
}

/// An empty text takes the attribute away.
inline void set_attribute(description& item, attribute given) {
    if (given.name == "label") item.as_written.erase("label");
    if (given.value.empty())
        item.attributes.erase(given.name);
    else
        item.attributes.set(std::move(given));
}

template <typename Iterator, typename Map>
void copy_attribute(std::pair<Iterator, Iterator> range, const std::string& name, Map map,
                    descriptions& all) {
    std::vector<attribute> values = write::copy_values(
        range, map, [&](const auto& value) { return write::to_attribute(name, value); });
    for (id i = 0; i < count_of(values); ++i) set_attribute(all.edit(i), std::move(values[i]));
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_COPY_VALUES_HPP
