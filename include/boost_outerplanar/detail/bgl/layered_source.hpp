// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_LAYERED_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_LAYERED_SOURCE_HPP

// The two sources of the layers on which a drawing with points is made.

#include <boost_outerplanar/detail/bgl/best_sweep.hpp>
#include <boost_outerplanar/detail/bgl/read_layout.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/geometry/turn.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

namespace boost_outerplanar::detail::bgl {

/// The layers of `layered_drawing`, with or without an embedding.
template <typename Copy, typename... Embedding>
layered_source best_layers(Copy& copy, Embedding... embedding) {
    return core::own_layers(copy.graph(), bgl::best_sweep(copy, embedding...));
}

/// The caller's layers. Simplifies `copy`. Throws `invalid_drawing` and `coordinate_overflow`.
template <typename Copy, typename LayerMap, typename SpanMap, typename ColumnMap>
layered_source given_layers(Copy& copy, LayerMap layer_map, SpanMap span_map,
                            ColumnMap column_map) {
    caller_layout given = bgl::require_layout(copy, layer_map, span_map, column_map);
    layered_source source{{std::move(given.drawing), core::bound_height(copy.graph())},
                          std::move(given.layer_value)};
    if (source.heights.empty()) return source;
    const std::uint64_t reach = separation(source.heights.front(), source.heights.back());
    if (reach >= std::numeric_limits<std::size_t>::max())
        BOOST_THROW_EXCEPTION(coordinate_overflow("the height does not fit std::size_t"));
    source.result.height = static_cast<std::size_t>(reach) + 1;
    return source;
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_LAYERED_SOURCE_HPP
