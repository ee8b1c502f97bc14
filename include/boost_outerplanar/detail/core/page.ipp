// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_PAGE_IPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_PAGE_IPP

#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/page/place.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <optional>
#include <utility>

namespace boost_outerplanar::detail::core {

page::placed_page place_on_page(const page::grid& drawing, const page::page_sizes& sizes) {
    const page::sheaves routes(drawing);
    std::optional<page::placed_page> placed = page::place_on_layers(drawing, routes, sizes);
    if (!placed) {
        BOOST_THROW_EXCEPTION(invalid_drawing(
            page::integer_points(drawing, routes)
                ? "the maps hold no planar drawing: edges cross or touch, or points coincide"
                : "a coordinate is no integer of 64 bits"));
    }
    page::move_to_origin(*placed, sizes);
    page::clip_to_boxes(drawing.graph, *placed);
    return std::move(*placed);
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_PAGE_IPP
