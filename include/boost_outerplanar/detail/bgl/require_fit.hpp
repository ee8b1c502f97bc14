// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_REQUIRE_FIT_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_REQUIRE_FIT_HPP

#include <boost_outerplanar/detail/bgl/map_access.hpp>
#include <boost_outerplanar/detail/config.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <cstdint>
#include <limits>
#include <string>
#include <utility>

namespace boost_outerplanar::detail::bgl {

/// Throws `coordinate_overflow` unless `Number` holds every integer from 0 to `largest` exactly.
/// `what` names the quantity, as in "column".
template <typename Number>
void require_fit(std::uint64_t largest, const char* what) {
    using limits = std::numeric_limits<Number>;
    if constexpr (limits::is_specialized && limits::is_bounded && limits::radix == 2 &&
                  limits::digits < 64) {
        if (largest >> limits::digits == 0) return;
        BOOST_THROW_EXCEPTION(coordinate_overflow(std::string("the ") + what + " " +
                                                  std::to_string(largest) +
                                                  " does not fit the map's value type, which has " +
                                                  std::to_string(limits::digits) + " value bits"));
    }
}

/// Throws `coordinate_overflow` unless both members of the pairs in `Map` hold `largest`.
template <typename Map>
void require_pair_fit(std::uint64_t largest, const char* what) {
    using pair = output_t<Map, std::pair<std::uint64_t, std::uint64_t>>;
    require_fit<decltype(pair::first)>(largest, what);
    require_fit<decltype(pair::second)>(largest, what);
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_REQUIRE_FIT_HPP
