// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DOTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DOTS_HPP

// For drawings that are too crowded to have the labels in the vertices.

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/labels.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>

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

/// The best place for `tag`: near `dot`, and hiding little. It must cost less than `dearest`.
inline std::optional<spot> find_room(const ink_map& ink, spot dot, box tag, int dearest) {
    constexpr std::array<spot, 8> sides{
        {{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}};
    std::optional<spot> best;
    for (int step = 0; 2 * step < dearest && step < 8; ++step) {
        const double distance = 9 + 7 * step;
        for (const spot side : sides) {
            tag.centre = {dot.x + side.x * (distance + tag.width / 2),
                          dot.y + side.y * (distance + tag.height / 2)};
            const int cost = 2 * step + ink.hidden_by(tag);
            if (cost >= dearest) continue;
            dearest = cost;
            best = tag.centre;
        }
    }
    return best;
}

/// Puts the labels beside their dots, each with a line to its own. In a small drawing they may hide
/// a little of the edges. In a large one, those that find no free place close by are left out.
inline void add_tags(const drawn_graph& drawing, scene& page) {
    constexpr double border = 200;
    constexpr id most_tags = 5000;
    bounds extent = page.extent();
    extent.add({extent.low.x - border, extent.low.y - border});
    extent.add({extent.high.x + border, extent.high.y + border});
    const double cells = extent.width() * extent.height() / (ink_map::cell * ink_map::cell);
    if (drawing.graph.vertex_count > most_tags || cells > ink_map::most_cells) return;

    ink_map ink(extent);
    for (const line& route : page.lines) {
        for (std::size_t i = route.first + 1; i < route.last; ++i)
            ink.paint(page.spots[i - 1], page.spots[i]);
    }
    for (const box& dot : page.boxes) ink.paint(dot);
    for (id v = 0; v < drawing.graph.vertex_count; ++v) {
        box tag = box_around(drawing.label(v), box_kind::tag);
        const spot dot = page.boxes[v].centre;
        const auto room = find_room(ink, dot, tag, drawing.graph.vertex_count <= 100 ? 100 : 3);
        if (tag.text.empty() || !room) continue;
        tag.centre = *room;
        const spot nearest{std::clamp(dot.x, tag.left() + 3, tag.right() - 3),
                           std::clamp(dot.y, tag.top() + 3, tag.bottom() - 3)};
        page.add_segment(dot, nearest, pen::leader);
        ink.paint(dot, nearest);
        ink.paint(tag);
        page.boxes.push_back(std::move(tag));
    }
}

inline void make_dot(box& item, colour fill) {
    item.kind = box_kind::dot;
    item.fill = fill;
    item.width = item.height = 7;
    item.text.clear();
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DOTS_HPP
