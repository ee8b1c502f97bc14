// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_MAP_KEY_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_MAP_KEY_HPP

#include <boost_outerplanar/detail/config.hpp>

#include <cstddef>
#include <type_traits>

namespace boost_outerplanar::detail::bgl {

/// `key` as `get` and `put` take it for a `Map`. A raw pointer is a property map with signed keys,
/// and the implicit conversion would raise a warning in the caller's build.
template <typename Map, typename Key>
decltype(auto) map_key(const Key& key) {
    if constexpr (std::is_pointer_v<Map>) {
        return static_cast<std::ptrdiff_t>(key);
    } else {
        return key;
    }
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_MAP_KEY_HPP
