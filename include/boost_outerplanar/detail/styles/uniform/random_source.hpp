// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_RANDOM_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_RANDOM_SOURCE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <cstdint>
#include <numeric>
#include <random>
#include <utility>

namespace boost_outerplanar::detail::styles::uniform {

/// A fixed sequence of pseudo-random numbers. Unlike the standard distributions, it is the same
/// with every standard library.
class random_source {
public:
    /// From 0 up to, but not including, 1. Only the upper bits of such an engine are any good.
    double fraction() { return static_cast<double>(engine_() >> 32) / 4294967296.0; }

    id below(id bound) { return static_cast<id>(fraction() * bound); }

    vector<id> permutation(id size) {
        vector<id> order(size);
        std::iota(order.begin(), order.end(), id{0});
        for (id i = 1; i < size; ++i) std::swap(order[i], order[below(i + 1)]);
        return order;
    }

private:
    std::linear_congruential_engine<std::uint64_t, 6364136223846793005U, 1442695040888963407U, 0>
        engine_{0};
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_RANDOM_SOURCE_HPP
