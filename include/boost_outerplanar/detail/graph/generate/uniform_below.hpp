// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_GENERATE_UNIFORM_BELOW_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_GENERATE_UNIFORM_BELOW_HPP

#include <boost_outerplanar/detail/config.hpp>

#include <cstdint>

namespace boost_outerplanar::detail::graph::generate {

/// A uniform number from 0 to `bound - 1`, for `0 < bound < 2^32`. Unlike the standard
/// distributions, it makes the same number of the same engine output on every platform.
template <typename Engine>
std::uint64_t uniform_below(std::uint64_t bound, Engine& engine) {
    const auto least = static_cast<std::uint64_t>((Engine::min)());
    const auto range = static_cast<std::uint64_t>((Engine::max)()) - least;
    const auto draw = [&] { return static_cast<std::uint64_t>(engine()) - least; };
    for (;;) {
        std::uint64_t value = draw();
        std::uint64_t largest = range;
        for (; largest < bound - 1; largest = largest * (range + 1) + range)
            value = value * (range + 1) + draw();
        // A value in the last, incomplete run of `bound` numbers would favour the low results.
        if (value - value % bound <= largest - (bound - 1)) return value % bound;
    }
}

}  // namespace boost_outerplanar::detail::graph::generate

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_GENERATE_UNIFORM_BELOW_HPP
