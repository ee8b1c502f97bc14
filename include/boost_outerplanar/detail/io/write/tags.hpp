// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TAGS_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TAGS_HPP

// Labels that have no room of their own: those of dots, and those of edges in a drawing that can
// only be scaled.

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/labels.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>
#include <boost_outerplanar/detail/io/write/vertex_boxes.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// A coarse image of what has been painted, for finding room.
class ink_map {
public:
    static constexpr double cell = 3;
    static constexpr double most_cells = 16e6;

    explicit ink_map(const bounds& extent)
        : origin_(extent.low),
          columns_(static_cast<std::size_t>(extent.width() / cell) + 1),
          rows_(static_cast<std::size_t>(extent.height() / cell) + 1),
          ink_(columns_ * rows_) {}

    void paint(spot from, spot to) {
        const auto steps = static_cast<int>(std::hypot(to.x - from.x, to.y - from.y) / cell) + 1;
        for (int i = 0; i <= steps; ++i) {
            const spot p = between(from, to, static_cast<double>(i) / steps);
            ink_[row_of(p.y) * columns_ + column_of(p.x)] |= line_ink;
        }
    }

    void paint(const box& item) {
        for_each_cell(item, [&](std::size_t i) { ink_[i] = box_ink; });
    }

    /// The number of cells with a line that `item` would hide; 128 or more if it would hide a box.
    int hidden_by(const box& item) const {
        int sum = 0;
        for_each_cell(item, [&](std::size_t i) { sum += ink_[i]; });
        return sum;
    }

private:
    static constexpr std::uint8_t line_ink = 1;
    static constexpr std::uint8_t box_ink = 128;

    static std::size_t cell_of(double offset, std::size_t count) {
        return std::min(static_cast<std::size_t>(std::max(offset / cell, 0.0)), count - 1);
    }

    std::size_t column_of(double x) const { return cell_of(x - origin_.x, columns_); }
    std::size_t row_of(double y) const { return cell_of(y - origin_.y, rows_); }

    template <typename Visit>
    void for_each_cell(const box& item, Visit visit) const {
        for (std::size_t row = row_of(item.top()); row <= row_of(item.bottom()); ++row) {
            for (std::size_t c = column_of(item.left()); c <= column_of(item.right()); ++c)
                visit(row * columns_ + c);
        }
    }

    spot origin_;
    std::size_t columns_;
    std::size_t rows_;
    std::vector<std::uint8_t> ink_;
};

/// The best place for `tag`: at least `gap` from `anchor`, close to it, and hiding little. It must
/// cost less than `dearest`.
inline std::optional<spot> find_room(const ink_map& ink, spot anchor, double gap, box tag,
                                     int dearest) {
    constexpr std::array<spot, 8> sides{
        {{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}};
    std::optional<spot> best;
    for (int step = 0; 2 * step < dearest && step < 8; ++step) {
        const double distance = gap + 7 * step;
        for (const spot side : sides) {
            tag.move_to({anchor.x + side.x * (distance + tag.width / 2),
                         anchor.y + side.y * (distance + tag.height / 2)});
            const int cost = 2 * step + ink.hidden_by(tag);
            if (cost >= dearest) continue;
            dearest = cost;
            best = centre_of(tag);
        }
    }
    return best;
}

/// The edges and the vertices of a scene. Empty if it is too large for that.
inline std::optional<ink_map> ink_of(const scene& marks, id vertex_count) {
    constexpr double border = 200;
    constexpr id most_vertices = 5000;
    bounds extent = marks.extent();
    extent.add({extent.low.x - border, extent.low.y - border});
    extent.add({extent.high.x + border, extent.high.y + border});
    const double cells = extent.width() * extent.height() / (ink_map::cell * ink_map::cell);
    if (vertex_count > most_vertices || cells > ink_map::most_cells) return std::nullopt;
    ink_map ink(extent);
    for (const line& route : marks.lines) {
        for (std::size_t i = route.first + 1; i < route.last; ++i)
            ink.paint(marks.spots[i - 1], marks.spots[i]);
    }
    for (id v = 0; v < vertex_count; ++v) ink.paint(marks.boxes[v]);
    return ink;
}

/// A thin line from `anchor` to `tag`, unless that is shorter than `least`.
inline void add_leader(spot anchor, const box& tag, double least, ink_map& ink, scene& marks) {
    const double inset = std::min(3.0, tag.height / 3);
    const spot nearest{std::clamp(anchor.x, tag.left() + inset, tag.right() - inset),
                       std::clamp(anchor.y, tag.top() + inset, tag.bottom() - inset)};
    if (page::length_between(anchor, nearest) < least) return;
    marks.add_segment(anchor, nearest, pen::leader);
    ink.paint(anchor, nearest);
}

/// Moves the labels of edges off their routes, and with `has_dots` puts those of the vertices
/// beside them. In a small drawing the latter may hide a little of the edges. In a large one, those
/// that find no free place close by are left out.
inline void add_tags(const drawn_graph& drawing, bool has_dots, scene& marks) {
    if (!has_dots && marks.label_of_edge.empty()) return;
    const id count = drawing.graph.vertex_count;
    std::optional<ink_map> ink = ink_of(marks, count);
    if (!ink) return;
    for (const id place : marks.label_of_edge) {
        if (place == none || marks.boxes[place].look.is_hidden) continue;
        box& tag = marks.boxes[place];
        const spot anchor = centre_of(tag);
        tag.move_to(find_room(*ink, anchor, 4, tag, 100).value_or(anchor));
        add_leader(anchor, tag, 13, *ink, marks);
        ink->paint(tag);
    }
    for (id v = 0; has_dots && v < count; ++v) {
        box tag = tag_around(plain_label(drawing, v));
        const spot dot = centre_of(marks.boxes[v]);
        const auto room = find_room(*ink, dot, 9, tag, count <= 100 ? 100 : 3);
        if (tag.text.empty() || marks.boxes[v].look.is_hidden || !room) continue;
        tag.move_to(*room);
        add_leader(dot, tag, 0, *ink, marks);
        ink->paint(tag);
        marks.boxes.push_back(std::move(tag));
    }
}

inline void make_dot(box& item, colour fill) {
    item.kind = box_kind::dot;
    item.look.outline = find_shape("point");
    item.look.fill = fill;
    item.width = item.core_width = item.height = page::dot_size;
    item.text.clear();
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TAGS_HPP
