// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_READ_WEIGHT_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_READ_WEIGHT_HPP

#include <boost_outerplanar/detail/bgl/map_access.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/core/no_exceptions_support.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <limits>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

namespace boost_outerplanar::detail::bgl {

/// Sees through `std::optional` and `boost::optional`.
template <typename Value, typename = void>
struct weight_traits {
    using number = Value;
    static std::optional<number> unwrap(const Value& value) { return value; }
};

template <typename Value>
struct weight_traits<Value, std::void_t<decltype(std::declval<const Value&>().has_value())>> {
    using number = typename Value::value_type;
    static std::optional<number> unwrap(const Value& value) {
        return value.has_value() ? std::optional<number>(*value) : std::nullopt;
    }
};

template <typename WeightMap>
using weight_t = typename weight_traits<value_t<WeightMap>>::number;

/// Empty if the value is an empty optional, or if the map throws as `std::map::at` does.
template <typename WeightMap, typename Vertex>
std::optional<weight_t<WeightMap>> find_weight(const WeightMap& weight_map, Vertex v) {
    BOOST_TRY { return weight_traits<value_t<WeightMap>>::unwrap(bgl::get_value(weight_map, v)); }
    BOOST_CATCH(const std::out_of_range&) {}
    BOOST_CATCH_END
    return std::nullopt;
}

/// What is wrong with a weight, or null.
template <typename Weight>
const char* weight_fault(const std::optional<Weight>& weight) {
    if (!weight) return "missing";
    const Weight zero(0);
    if (*weight == zero) return "zero";
    if constexpr (std::numeric_limits<Weight>::has_infinity) {
        const Weight largest = std::numeric_limits<Weight>::max();
        if (!(-largest <= *weight && *weight <= largest)) return "not finite";
    }
    return zero < *weight ? nullptr : "negative";
}

/// The positive, finite weight of `v`, whose index is `index`. Throws `invalid_weight`.
template <typename WeightMap, typename Vertex>
weight_t<WeightMap> read_weight(const WeightMap& weight_map, Vertex v, std::size_t index) {
    const std::optional<weight_t<WeightMap>> weight = find_weight(weight_map, v);
    if (const char* fault = weight_fault(weight)) {
        BOOST_THROW_EXCEPTION(invalid_weight(index, "the weight of vertex " +
                                                        std::to_string(index) + " is " + fault +
                                                        "; an area must be positive and finite"));
    }
    return *weight;
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_READ_WEIGHT_HPP
