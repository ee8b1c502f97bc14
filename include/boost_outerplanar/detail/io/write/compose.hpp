// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_COMPOSE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_COMPOSE_HPP

#include <boost_outerplanar/detail/io/write/arrows.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/fold.hpp>
#include <boost_outerplanar/detail/io/write/place_marks.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>
#include <boost_outerplanar/detail/io/write/show_umbrellas.hpp>
#include <boost_outerplanar/detail/page/crowding.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// The label of the whole graph goes below it, as the last box.
inline void add_caption(const drawn_graph& drawing, double line_length, scene& marks) {
    const std::string_view label = trimmed(drawing.of_graph.value("label"));
    if (label.empty()) return;
    box caption = tag_around(label, look_reader(drawing.of_graph).caption(), line_length);
    caption.move_to({marks.width / 2, marks.height + caption.height / 2});
    marks.boxes.push_back(std::move(caption));
    marks.fit_page();
}

/// For the formats that keep each label as it is, and leave the painting to another program.
inline scene place_unwrapped(const drawn_graph& drawing) {
    const leeway rules{std::numeric_limits<double>::infinity()};
    scene marks = place_marks(drawing, rules);
    if (drawing.graph.vertex_count <= most_retried_vertices)
        marks = made_taller(drawing, std::move(marks), rules);
    add_caption(drawing, rules.line_length, marks);
    return marks;
}

/// Adds what takes no room of its own: arrowheads and the fields of records.
inline scene with_details(const drawn_graph& drawing, scene marks) {
    add_arrows(drawing, marks);
    for (std::size_t i = 0, count = marks.boxes.size(); i < count; ++i) {
        if (marks.boxes[i].look.outline->kind != shape_kind::record) continue;
        const box frame = marks.boxes[i];
        const std::optional<record> fields = record_of(drawing, frame.vertex);
        if (fields && !frame.look.is_hidden) fields->draw(frame, marks);
    }
    return marks;
}

/// The whole picture. A long drawing on layers is folded if that cuts few edges, and else made
/// taller.
inline scene compose(const drawn_graph& drawing) {
    scene marks = place_marks(drawing);
    const bool has_umbrellas = drawing.umbrellas && !drawing.umbrellas->triangles.empty();
    std::vector<double> cuts;
    if (drawing.has_layers() && drawing.page_width > 0 && !has_umbrellas)
        cuts = choose_cuts(marks, drawing.page_width);
    if (cuts.empty()) marks = made_taller(drawing, std::move(marks));
    if (has_umbrellas) show_umbrellas(drawing, marks);
    marks = with_details(drawing, std::move(marks));
    if (!cuts.empty()) marks = folder(marks, std::move(cuts)).run();
    marks.fit_page();
    add_caption(drawing, 3 * usual_line_length, marks);
    return marks;
}

/// The vertices that cannot be told apart: dots that cover the middle of another, and rectangles
/// that are thinner than their outline.
inline std::size_t count_crowded(const drawn_graph& drawing) {
    if (drawing.kind == grid_kind::bars || drawing.graph.vertex_count < 2) return 0;
    const bool may_bend = drawing.has_layers() && !drawing.is_straight;
    if (may_bend && page::planar_points(drawing, page::sheaves(drawing))) return 0;
    scene marks = place_marks(drawing);
    if (marks.boxes[0].kind == box_kind::dot) marks = made_taller(drawing, std::move(marks));
    const std::vector<page_box> boxes(marks.boxes.begin(),
                                      marks.boxes.begin() + drawing.graph.vertex_count);
    if (marks.boxes[0].kind == box_kind::dot) return page::count_close(boxes, page::dot_size / 2);
    if (marks.boxes[0].kind != box_kind::tile) return 0;
    return static_cast<std::size_t>(std::count_if(
        boxes.begin(), boxes.end(),
        [](const page_box& tile) { return std::min(tile.width, tile.height) < 1.5; }));
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_COMPOSE_HPP
