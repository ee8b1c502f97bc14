// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_COMPOSE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_COMPOSE_HPP

#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/fold.hpp>
#include <boost_outerplanar/detail/io/write/place_bars.hpp>
#include <boost_outerplanar/detail/io/write/place_points.hpp>
#include <boost_outerplanar/detail/io/write/place_tiles.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>
#include <boost_outerplanar/detail/io/write/show_umbrellas.hpp>

#include <limits>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// The vertices and edges on a page, in one piece.
inline scene place(const drawn_graph& drawing, leeway rules = {}) {
    scene page;
    if (drawing.graph.vertex_count > 0) {
        if (drawing.kind == geometry::bars)
            page = place_bars(drawing, rules);
        else if (drawing.kind == geometry::rectangles)
            page = place_tiles(drawing);
        else if (drawing.kind == geometry::on_layers)
            page = point_placer(drawing, rules).place_on_layers();
        else
            page = point_placer(drawing, rules).place_to_scale();
    }
    page.fit_page();
    return page;
}

/// For the formats that keep each label as it is, and leave the painting to another program.
inline scene place_unwrapped(const drawn_graph& drawing) {
    leeway rules;
    rules.longest_line = std::numeric_limits<double>::infinity();
    return place(drawing, rules);
}

/// The whole picture. A long drawing on layers is folded if that cuts few edges, and else made
/// taller.
inline scene compose(const drawn_graph& drawing) {
    if (!drawing.umbrellas.triangles.empty()) {
        scene page = place(drawing);
        show_umbrellas(drawing, page);
        page.fit_page();
        return page;
    }
    const bool has_layers = drawing.kind == geometry::bars || drawing.kind == geometry::on_layers;
    if (has_layers && drawing.page_width > 0) {
        leeway unstretched;
        unstretched.may_stretch = false;
        const scene page = place(drawing, unstretched);
        std::vector<double> cuts = choose_cuts(page, drawing.page_width);
        if (!cuts.empty()) return folder(page, std::move(cuts)).run();
    }
    return place(drawing);
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_COMPOSE_HPP
