// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_PLACE_POINTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_PLACE_POINTS_HPP

// Straight lines stay straight and uncrossed only under an affine map. So all that can be chosen
// for a drawing of points is the scale of each axis.

#include <boost_outerplanar/detail/io/write/crowding.hpp>
#include <boost_outerplanar/detail/io/write/dots.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/labels.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

class point_placer {
public:
    point_placer(const drawn_graph& drawing, leeway rules) : drawing_(drawing), rules_(rules) {
        const int excess = std::max(drawing.x.excess_digits(), drawing.y.excess_digits());
        const bool to_scale = drawing.kind == geometry::to_scale;
        x_ = drawing.x.offsets(to_scale ? excess : drawing.x.excess_digits());
        y_ = drawing.y.offsets(to_scale ? excess : drawing.y.excess_digits());
        extent_ = {greatest(x_), greatest(y_)};
        page_.boxes = vertex_boxes(drawing, box_kind::pill, rules);
    }

    /// y upwards, and one scale.
    scene place_to_scale() && {
        const double side = std::max({extent_.x, extent_.y, 1e-100});
        const double root = std::sqrt(static_cast<double>(drawing_.graph.vertex_count));
        double scale = (60 + 70 * root) / side;
        place({scale, -scale});
        scale *= crowding(page_, drawing_.graph);
        const bool has_room = scale * side <= 700 + 110 * root;
        if (!has_room) scale = (500 + 50 * root) / side;
        place({scale, -scale});
        if (!has_room) use_dots();
        if (drawing_.x.is_integral() && drawing_.y.is_integral() && scale >= 10 && side <= 100)
            add_grid(scale);
        return std::move(page_);
    }

    /// y downwards.
    scene place_on_layers() && {
        const std::vector<double> layers = distinct(y_);
        const double thickness = tallest(page_.boxes);
        const double gaps = layer_gaps(layers);
        const auto scale_for = [&](double width, double pitch) {
            return spot{extent_.x > 0 ? width / extent_.x : 0,
                        extent_.y > 0 ? pitch * gaps / extent_.y : 0};
        };
        const auto pitch_for = [&](double width) {
            return std::max(rules_.may_stretch ? width / 7 / (gaps + 1) : 0, thickness + 30);
        };

        // Flat edges pass close to vertices. Of the ways to make room, take the smallest page.
        double label_widths = 0;
        for (const box& item : page_.boxes) label_widths += item.width + 14;
        const double widest = std::max(1.5 * label_widths, 1400.0);
        const double narrowest = width_for_labels();
        spot best{2 * widest, 0};
        for (int attempt = 0; narrowest <= widest && attempt < 5; ++attempt) {
            const double pitch = pitch_for(narrowest) * std::pow(1.3, attempt);
            place(scale_for(narrowest, pitch));
            const double factor = crowding(page_, drawing_.graph);
            const spot size{narrowest * factor, pitch * factor};
            if (best.y == 0 || size.x * size.y < best.x * best.y) best = size;
            if (factor == 1) break;
        }

        const bool has_room =
            best.x <= widest && best.y <= std::max(8 * thickness, pitch_for(best.x));
        if (!has_room) {
            best.x = std::clamp(narrowest, 600.0, std::max(label_widths / 2, 1200.0));
            best.y =
                std::clamp(best.x / 2.5 / (gaps + 1), pitch_for(best.x), pitch_for(best.x) + 100);
        }
        const spot scale = scale_for(best.x, best.y);
        place(scale);
        if (!has_room) use_dots();
        std::vector<double> middles = layers;
        for (double& y : middles) y *= scale.y;
        page_.add_stripes(middles, has_room ? thickness + 10 : 16);
        return std::move(page_);
    }

private:
    /// How often the least distance between two layers goes into the height. Layers that are very
    /// unevenly spaced do not all get their room.
    double layer_gaps(const std::vector<double>& layers) const {
        double least = extent_.y;
        for (std::size_t i = 1; i < layers.size(); ++i)
            least = std::min(least, layers[i] - layers[i - 1]);
        return least > 0 ? std::min(extent_.y / least, 3.0 * count_of(layers)) : 0;
    }

    /// The least width at which the vertices and bends of each layer keep apart.
    double width_for_labels() const {
        std::vector<id> order(x_.size());
        std::iota(order.begin(), order.end(), id{0});
        std::sort(order.begin(), order.end(),
                  [&](id p, id q) { return std::pair(y_[p], x_[p]) < std::pair(y_[q], x_[q]); });
        const auto width_of = [&](id p) {
            return p < page_.boxes.size() ? page_.boxes[p].width : 0;
        };
        double width = std::min(24 * extent_.x, 24.0 * count_of(page_.boxes));
        for (std::size_t i = 1; i < order.size(); ++i) {
            const id p = order[i - 1];
            const id q = order[i];
            if (y_[p] == y_[q] && x_[p] < x_[q]) {
                const double room = (width_of(p) + width_of(q)) / 2 + 16;
                width = std::max(width, room * (extent_.x / (x_[q] - x_[p])));
            }
        }
        return width;
    }

    void place(spot scale) {
        const auto spot_of = [&](std::size_t p) { return spot{x_[p] * scale.x, y_[p] * scale.y}; };
        page_.spots.clear();
        page_.lines.clear();
        for (id v = 0; v < drawing_.graph.vertex_count; ++v) page_.boxes[v].centre = spot_of(v);
        for (id e = 0; e < drawing_.graph.edge_count(); ++e) {
            const std::size_t first = page_.spots.size();
            page_.spots.push_back(spot_of(drawing_.graph.edges[e].source));
            for (std::size_t p = drawing_.route_start[e]; p < drawing_.route_start[e + 1]; ++p)
                page_.spots.push_back(spot_of(p));
            page_.spots.push_back(spot_of(drawing_.graph.edges[e].target));
            page_.lines.push_back({page_.path_from(first), pen_of(drawing_, e)});
        }
    }

    void use_dots() {
        for (box& item : page_.boxes) make_dot(item, vertex_colour);
        add_tags(drawing_, page_);
    }

    void add_grid(double step) {
        const auto columns = static_cast<int>(extent_.x);
        const auto rows = static_cast<int>(extent_.y);
        for (int i = 0; i <= columns; ++i)
            page_.add_segment({i * step, 0}, {i * step, -rows * step}, pen::grid);
        for (int i = 0; i <= rows; ++i)
            page_.add_segment({0, -i * step}, {columns * step, -i * step}, pen::grid);
    }

    const drawn_graph& drawing_;
    leeway rules_;
    std::vector<double> x_;  // of the vertices, and then of the bends
    std::vector<double> y_;
    spot extent_;
    scene page_;
};

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_PLACE_POINTS_HPP
