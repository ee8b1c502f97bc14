// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PAGE_PLACE_SCALED_HPP
#define BOOST_OUTERPLANAR_DETAIL_PAGE_PLACE_SCALED_HPP

// Lengths, angles and straight lines are kept only by an affine map. So for the drawings that are
// about those, all that can be chosen is the scale of each axis. If the boxes would need too large
// a page, the vertices become dots.

#include <boost_outerplanar/detail/page/crowding.hpp>
#include <boost_outerplanar/detail/page/fan_out.hpp>
#include <boost_outerplanar/detail/page/grid.hpp>
#include <boost_outerplanar/detail/page/placed_page.hpp>
#include <boost_outerplanar/detail/page/sheaves.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <tuple>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::page {

inline constexpr double dot_size = 7;

struct scaled_page {
    placed_page placed;
    bool has_dots = false;
    spot scale{};   ///< the lengths on the page of a unit of the grid, with their signs
    spot extent{};  ///< of the grid, whose least coordinates are at the origin of the page
};

/// The grid must have a vertex. Lengths are in pixels.
class scaled_placer {
public:
    scaled_placer(const grid& drawing, const sheaves& routes, const page_sizes& sizes)
        : drawing_(drawing),
          sheaves_(routes),
          sizes_(sizes),
          placed_(sizes, drawing.graph.edge_count()) {
        const int excess = std::max(drawing.x.excess_digits(), drawing.y.excess_digits());
        const bool to_scale = drawing.kind == grid_kind::to_scale;
        x_ = drawing.x.offsets(to_scale ? excess : drawing.x.excess_digits());
        y_ = drawing.y.offsets(to_scale ? excess : drawing.y.excess_digits());
        extent_ = {greatest(x_), greatest(y_)};
    }

    /// One scale. y grows upwards, unless that would mirror an embedding that the drawing keeps.
    scaled_page place_to_scale() && {
        const double sign = drawing_.clockwise ? 1 : -1;
        const double side = std::max({extent_.x, extent_.y, 1e-100});
        const double root = std::sqrt(static_cast<double>(drawing_.graph.vertex_count));
        double scale = (60 + 70 * root) / side;
        place({scale, sign * scale});
        const double largest = (700 + 110 * root) / side;
        const double for_edges = std::min(scale * room_for_edges(), largest);
        scale = std::max(scale * crowding(placed_, drawing_.graph), for_edges);
        const bool has_room = scale <= largest;
        if (!has_room) scale = std::max((500 + 50 * root) / side, for_edges);
        return finish({scale, sign * scale}, has_room);
    }

    /// y downwards. With `may_stretch`, the layers of a wide drawing move apart.
    scaled_page place_on_layers(bool may_stretch) && {
        const std::vector<double> layers = distinct(y_);
        double thickness = 0;
        double box_widths = 0;
        for (const page_size size : sizes_.vertices) {
            thickness = std::max(thickness, size.height);
            box_widths += size.width + 14;
        }
        const double gaps = layer_gaps(layers);
        const auto scale_for = [&](double width, double pitch) {
            return spot{extent_.x > 0 ? width / extent_.x : 0,
                        extent_.y > 0 ? pitch * gaps / extent_.y : 0};
        };
        const auto pitch_for = [&](double width) {
            return std::max(may_stretch ? width / 7 / (gaps + 1) : 0,
                            thickness + sizes_.gaps.layers);
        };

        // Flat edges pass close to vertices. Of the ways to make room, take the smallest page.
        const double widest = std::max(1.5 * box_widths, 1400.0);
        const double narrowest = width_for_boxes();
        spot best{2 * widest, 0};
        for (int attempt = 0; narrowest <= widest && attempt < 5; ++attempt) {
            const double pitch = pitch_for(narrowest) * std::pow(1.3, attempt);
            place(scale_for(narrowest, pitch));
            const double factor = crowding(placed_, drawing_.graph);
            const spot size{narrowest * factor, pitch * factor};
            if (best.y == 0 || size.x * size.y < best.x * best.y) best = size;
            if (factor == 1) break;
        }

        const bool has_room =
            best.x <= widest && best.y <= std::max(8 * thickness, pitch_for(best.x));
        if (!has_room) {
            best.x = std::clamp(narrowest, 600.0, std::max(box_widths / 2, 1200.0));
            best.y =
                std::clamp(best.x / 2.5 / (gaps + 1), pitch_for(best.x), pitch_for(best.x) + 100);
        }
        const spot scale = scale_for(best.x, best.y);
        for (const double y : layers)
            placed_.layers.push_back({y * scale.y, has_room ? thickness : 6});
        return finish(scale, has_room);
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
    double width_for_boxes() const {
        std::vector<id> order(x_.size());
        std::iota(order.begin(), order.end(), id{0});
        std::sort(order.begin(), order.end(), [&](id p, id q) {
            return std::tuple(y_[p], x_[p], p) < std::tuple(y_[q], x_[q], q);
        });
        const auto width_of = [&](id p) {
            return p < sizes_.vertices.size() ? sizes_.vertices[p].width : 0;
        };
        double width = std::min(24 * extent_.x, 24.0 * count_of(sizes_.vertices));
        for (std::size_t i = 1; i < order.size(); ++i) {
            const id p = order[i - 1];
            const id q = order[i];
            if (y_[p] == y_[q] && x_[p] < x_[q]) {
                const double room = (width_of(p) + width_of(q)) / 2 + sizes_.gaps.vertices;
                width = std::max(width, room * (extent_.x / (x_[q] - x_[p])));
            }
        }
        return width;
    }

    /// By what factor the edges that have a label, a parallel or a loop beside them would grow.
    double room_for_edges() const {
        double factor = 1;
        for (id b = 0; b < sheaves_.count(); ++b) {
            const auto [u, v] = sheaves_.graph().edges[b];
            const bool has_loops = !sheaves_.loops(u).empty() || !sheaves_.loops(v).empty();
            double need = has_loops || sheaves_.strands(b).size() > 1 ? 4 * sizes_.gaps.edges : 0;
            for (const id e : sheaves_.strands(b)) {
                if (sizes_.has_label(e))
                    need = std::max(need, sizes_.label(e).width + 4 * sizes_.gaps.edges);
            }
            if (need == 0) continue;
            const page_box& from = placed_.boxes[u];
            const page_box& to = placed_.boxes[v];
            const double length = std::max(length_between(centre_of(from), centre_of(to)), 1e-9);
            factor = std::max(factor, (need + (from.width + to.width) / 2) / length);
        }
        return factor;
    }

    void place(spot scale) {
        const auto spot_of = [&](std::size_t p) { return spot{x_[p] * scale.x, y_[p] * scale.y}; };
        for (id v = 0; v < drawing_.graph.vertex_count; ++v) {
            placed_.boxes[v].x = spot_of(v).x;
            placed_.boxes[v].y = spot_of(v).y;
        }
        std::vector<spot>& spots = placed_.spots;
        spots.clear();
        for (id e = 0; e < drawing_.graph.edge_count(); ++e) {
            const std::size_t first = spots.size();
            spots.push_back(spot_of(drawing_.graph.edges[e].source));
            for (std::size_t p = drawing_.route_start[e]; p < drawing_.route_start[e + 1]; ++p)
                spots.push_back(spot_of(p));
            spots.push_back(spot_of(drawing_.graph.edges[e].target));
            placed_.routes[e] = {first, spots.size()};
        }
    }

    scaled_page finish(spot scale, bool has_room) {
        place(scale);
        if (!has_room) {
            for (page_box& box : placed_.boxes) box.width = box.height = dot_size;
        }
        fan_out(drawing_.graph, sheaves_, sizes_.gaps.edges, placed_).run();
        return {std::move(placed_), !has_room, scale, extent_};
    }

    const grid& drawing_;
    const sheaves& sheaves_;
    const page_sizes& sizes_;
    std::vector<double> x_;  // of the vertices, and then of the bends
    std::vector<double> y_;
    spot extent_;
    placed_page placed_;
};

}  // namespace boost_outerplanar::detail::page

#endif  // BOOST_OUTERPLANAR_DETAIL_PAGE_PLACE_SCALED_HPP
