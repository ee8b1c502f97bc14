// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_VERTEX_BOXES_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_VERTEX_BOXES_HPP

// The size, shape and text of each vertex, before it has a place.

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/write/dot_text.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/labels.hpp>
#include <boost_outerplanar/detail/io/write/looks.hpp>
#include <boost_outerplanar/detail/io/write/records.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>
#include <boost_outerplanar/detail/page/place_scaled.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// The fields of vertex `v`, if its attributes make it a record.
inline std::optional<record> record_of(const drawn_graph& drawing, id v) {
    const description& item = drawing.of_vertex[v];
    const attribute* const label = item.attributes.find("label");
    if (label == nullptr || label->type == attribute_type::html || label->value != drawing.label(v))
        return std::nullopt;
    const box_look look = look_reader(item).vertex({});
    if (look.outline->kind != shape_kind::record) return std::nullopt;
    const bool runs_down = is_one_of(drawing.of_graph.value("rankdir"), {"LR", "RL"});
    return record(dot_label_of(item), drawing.names[v], runs_down, look.font_size);
}

/// The label of `v` where there is no room for fields: those of a record follow each other.
inline std::string plain_label(const drawn_graph& drawing, id v) {
    const std::optional<record> fields = record_of(drawing, v);
    return fields ? fields->text() : drawing.label(v);
}

/// As Graphviz has it, `width` and `height` are the least size, or with `fixedsize` the size.
inline page_size asked_size(const description& item, const shape& outline, page_size needed) {
    const look_reader reader(item);
    std::optional<double> width = reader.length("width");
    std::optional<double> height = reader.length("height");
    if (outline.is_regular) width = height = std::max(width, height);
    if (is_one_of(item.value("fixedsize"), {"true", "shape"}) || outline.kind == shape_kind::point)
        return {width.value_or(needed.width), height.value_or(needed.height)};
    return {std::max(width.value_or(0), needed.width), std::max(height.value_or(0), needed.height)};
}

inline box vertex_box(const drawn_graph& drawing, id v, box_kind kind, double line_length) {
    box result;
    result.kind = kind;
    result.vertex = v;
    result.look = look_reader(drawing.of_vertex[v]).vertex({});
    const shape& outline = *result.look.outline;
    page_size size{page::dot_size, page::dot_size};
    if (const std::optional<record> fields = record_of(drawing, v)) {
        size = fields->size();
    } else if (outline.kind != shape_kind::point) {
        result.text = wrapped(drawing.label(v), line_length);
        size = padded_size(result.text, result.look.font_size);
        if (kind == box_kind::pill && result.text.empty()) size = {12, 12};
        size = {size.width * outline.growth.x, size.height * outline.growth.y};
        if (outline.is_regular) {
            const page_size text = text_size(result.text, result.look.font_size);
            const double diagonal = result.is_round() ? std::hypot(text.width, text.height) : 0;
            size.width = size.height = std::max({size.width, size.height, diagonal});
        }
    }
    size = asked_size(drawing.of_vertex[v], outline, size);
    const double rim = outline.is_doubled ? 2 * double_outline_gap : 0;
    result.width = result.core_width = size.width + rim;
    result.height = size.height + rim;
    return result;
}

inline std::vector<box> vertex_boxes(const drawn_graph& drawing, box_kind kind,
                                     double line_length) {
    std::vector<box> boxes;
    boxes.reserve(drawing.graph.vertex_count);
    for (id v = 0; v < drawing.graph.vertex_count; ++v)
        boxes.push_back(vertex_box(drawing, v, kind, line_length));
    return boxes;
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_VERTEX_BOXES_HPP
