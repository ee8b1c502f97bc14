// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_PLACE_MARKS_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_PLACE_MARKS_HPP

// The vertices, edges and labels of a picture on a page, in one piece. This file measures them and
// gives them their looks; `page` finds their places.

#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/labels.hpp>
#include <boost_outerplanar/detail/io/write/looks.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>
#include <boost_outerplanar/detail/io/write/tags.hpp>
#include <boost_outerplanar/detail/io/write/tiles.hpp>
#include <boost_outerplanar/detail/io/write/vertex_boxes.hpp>
#include <boost_outerplanar/detail/page/place.hpp>
#include <boost_outerplanar/detail/page/place_scaled.hpp>
#include <boost_outerplanar/detail/page/place_tiles.hpp>
#include <boost_outerplanar/detail/page/sheaves.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// The freedom that the placing has.
struct leeway {
    double line_length = usual_line_length;
    double stretch = 0;  ///< how much further apart than usual the layers are to be
};

/// A larger drawing is not placed a second time merely to look better.
inline constexpr id most_retried_vertices = 2000;

class mark_placer {
public:
    mark_placer(const drawn_graph& drawing, leeway rules)
        : drawing_(drawing), rules_(rules), sheaves_(drawing) {}

    scene run() && {
        if (drawing_.graph.vertex_count > 0) {
            measure();
            if (drawing_.kind == grid_kind::rectangles)
                place_tiles();
            else if (!drawing_.has_layers() || !place_on_layers())
                place_scaled();
        }
        marks_.fit_page();
        return std::move(marks_);
    }

private:
    void measure() {
        const box_kind kind = drawing_.kind == grid_kind::bars ? box_kind::bar : box_kind::pill;
        marks_.boxes = vertex_boxes(drawing_, kind, rules_.line_length);
        for (const box& item : marks_.boxes) sizes_.vertices.push_back({item.width, item.height});
        bool has_arrows = false;
        for (id e = 0; e < drawing_.graph.edge_count(); ++e) {
            const edge_look look = look_of_edge(drawing_, e);
            marks_.lines.push_back({{}, look.kind, look.line});
            has_arrows = has_arrows || look.has_head || look.has_tail;
            has_plain_edges_ = has_plain_edges_ && look.line.key() == stroke_of(look.kind).key();
            const std::string_view label = drawing_.of_edge[e].value("label");
            if (label.empty()) continue;
            sizes_.labels.resize(drawing_.graph.edges.size());
            marks_.label_of_edge.resize(drawing_.graph.edges.size(), none);
            marks_.label_of_edge[e] = count_of(marks_.boxes);
            const box& tag =
                marks_.boxes.emplace_back(tag_around(label, look.label, rules_.line_length));
            sizes_.labels[e] = {tag.width, tag.height};
        }
        has_plain_edges_ = has_plain_edges_ && !has_arrows && sizes_.labels.empty();
        sizes_.gaps = {(kind == box_kind::bar ? 16.0 : 20.0) + (has_arrows ? 10 : 0),
                       (has_arrows ? 36 : 30) + rules_.stretch, 10};
        if (kind == box_kind::pill && !sizes_.labels.empty()) sizes_.gaps.layers += 16;
    }

    void take(page::placed_page& placed) {
        for (id v = 0; v < drawing_.graph.vertex_count; ++v)
            static_cast<page_box&>(marks_.boxes[v]) = placed.boxes[v];
        for (id e = 0; e < drawing_.graph.edge_count(); ++e) {
            static_cast<path&>(marks_.lines[e]) = placed.routes[e];
            if (sizes_.has_label(e))
                marks_.boxes[marks_.label_of_edge[e]].move_to(centre_of(placed.labels[e]));
        }
        marks_.spots = std::move(placed.spots);
    }

    /// How many edges have a bend that the grid lacks, of those that have their route to
    /// themselves.
    id count_bent(const page::placed_page& placed) const {
        std::vector<double> layers;
        for (const page::band& layer : placed.layers) layers.push_back(layer.y);
        const auto is_on_layer = [&](spot p) {
            return std::binary_search(layers.begin(), layers.end(), p.y);
        };
        id count = 0;
        for (id b = 0; b < sheaves_.count(); ++b) {
            const id e = sheaves_.strands(b)[0];
            if (sheaves_.strands(b).size() > 1) continue;
            const std::vector<spot> route = placed.route(e);
            if (route.size() > drawing_.route_size(e) + 2 ||
                !std::all_of(route.begin() + 1, route.end() - 1, is_on_layer))
                ++count;
        }
        return count;
    }

    /// Steeper edges need fewer bends, so the layers of a small drawing move apart while that pays.
    /// Fails if the drawing has a fault, or if it must stay straight and does not.
    bool place_on_layers() {
        const id count = drawing_.graph.vertex_count;
        if (drawing_.is_straight && count > most_retried_vertices) return false;
        const double usual_gap = sizes_.gaps.layers - rules_.stretch;
        std::optional<page::placed_page> best;
        double least_cost = std::numeric_limits<double>::infinity();
        for (int attempt = 0; attempt < (count > 300 ? 1 : 5);
             ++attempt, sizes_.gaps.layers *= 1.5) {
            if (attempt > 0 && sizes_.gaps.layers > 6 * usual_gap) break;
            std::optional<page::placed_page> placed =
                page::place_on_layers(drawing_, sheaves_, sizes_);
            if (!placed) break;
            const id bent = drawing_.kind == grid_kind::bars ? 0 : count_bent(*placed);
            const double cost = bent + attempt * (0.3 + sheaves_.count() / 200.0);
            if (cost < least_cost && (bent == 0 || !drawing_.is_straight)) {
                least_cost = cost;
                best = std::move(placed);
            }
            if (bent == 0) break;
        }
        sizes_.gaps.layers = usual_gap;
        if (!best) return false;
        take(*best);
        marks_.add_stripes(best->layers);
        return true;
    }

    void place_scaled() {
        page::scaled_placer placer(drawing_, sheaves_, sizes_);
        page::scaled_page result = drawing_.has_layers()
                                       ? std::move(placer).place_on_layers(rules_.stretch > 0)
                                       : std::move(placer).place_to_scale();
        take(result.placed);
        for (id v = 0; result.has_dots && v < drawing_.graph.vertex_count; ++v) {
            const box_look& look = marks_.boxes[v].look;
            make_dot(marks_.boxes[v], look.fill == vertex_fill ? look.line.ink : look.fill);
        }
        add_tags(drawing_, result.has_dots, marks_);
        marks_.add_stripes(result.placed.layers);
        if (!drawing_.has_layers() && drawing_.x.is_integral() && drawing_.y.is_integral())
            add_grid(result.extent, result.scale);
    }

    void add_grid(spot extent, spot scale) {
        if (scale.x < 10 || std::max(extent.x, extent.y) > 100) return;
        for (int i = 0; i <= extent.x; ++i)
            marks_.add_segment({i * scale.x, 0}, {i * scale.x, extent.y * scale.y}, pen::grid);
        for (int i = 0; i <= extent.y; ++i)
            marks_.add_segment({0, i * scale.y}, {extent.x * scale.x, i * scale.y}, pen::grid);
    }

    /// The contacts are the edges. Those get strokes too if they have more to tell.
    void place_tiles() {
        page_size widest;
        for (const page_size label : sizes_.labels)
            widest = {std::max(widest.width, label.width), std::max(widest.height, label.height)};
        for (page_size& size : sizes_.vertices)
            size = {size.width + 3 * widest.width, size.height + 6 * widest.height};
        page::placed_page placed = page::place_tiles(drawing_, sheaves_, sizes_);
        take(placed);
        colour_tiles(sheaves_.graph(), marks_.boxes);
        for (id v = 0; v < drawing_.graph.vertex_count; ++v) {
            box& tile = marks_.boxes[v];
            tile.kind = box_kind::tile;
            tile.look = look_reader(drawing_.of_vertex[v])
                            .vertex({&box_shape, {tile_colour, 1.2}, tile.look.fill});
            tile.look.outline = &box_shape;
            tile.look.is_rounded = false;
            tile.text.clear();
            inscribe(tile, plain_label(drawing_, v));
        }
        for (id e = 0; e < drawing_.graph.edge_count(); ++e) {
            line& route = marks_.lines[e];
            if (has_plain_edges_ && sheaves_.count() == drawing_.graph.edge_count())
                route.look.width = 0;
            if (!sizes_.has_label(e)) continue;
            box& tag = marks_.boxes[marks_.label_of_edge[e]];
            if (marks_.spots[route.first].y == marks_.spots[route.first + 1].y)
                tag.y -= tag.height / 2 + 5;
            else
                tag.x += tag.width / 2 + 5;
        }
    }

    const drawn_graph& drawing_;
    leeway rules_;
    page::sheaves sheaves_;
    page::page_sizes sizes_;
    bool has_plain_edges_ = true;
    scene marks_;
};

inline scene place_marks(const drawn_graph& drawing, leeway rules = {}) {
    return mark_placer(drawing, rules).run();
}

/// The layers of a wide scene move apart, so that it is at most seven times as wide as high.
inline scene made_taller(const drawn_graph& drawing, scene marks, leeway rules = {}) {
    if (marks.stripes.size() < 2) return marks;
    rules.stretch = std::min((marks.width / 7 - marks.height) / count_of(marks.stripes), 210.0);
    if (rules.stretch < 1) return marks;
    scene taller = place_marks(drawing, rules);
    return std::move(taller.height > marks.height ? taller : marks);
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_PLACE_MARKS_HPP
