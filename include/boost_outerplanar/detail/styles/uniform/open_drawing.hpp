// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_OPEN_DRAWING_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_OPEN_DRAWING_HPP

#include <boost_outerplanar/detail/geometry/check_planar.hpp>
#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/subgraph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/uniform/budget.hpp>
#include <boost_outerplanar/detail/styles/uniform/embeddings.hpp>
#include <boost_outerplanar/detail/styles/uniform/extent.hpp>
#include <boost_outerplanar/detail/styles/uniform/goal.hpp>
#include <boost_outerplanar/detail/styles/uniform/open_search.hpp>
#include <boost_outerplanar/detail/styles/uniform/outer_corners.hpp>
#include <boost_outerplanar/detail/styles/uniform/real_drawing.hpp>
#include <boost_outerplanar/detail/styles/uniform/rounding.hpp>
#include <boost_outerplanar/detail/styles/uniform/selection.hpp>
#include <boost_outerplanar/detail/styles/uniform/shelves.hpp>
#include <boost_outerplanar/detail/styles/uniform/triangle_mesh.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <utility>

namespace boost_outerplanar::detail::styles::uniform {

/// The components of a plane graph, each drawn by an `open_search` of its own.
class open_components {
public:
    open_components(const compact_graph& graph, const plane_embedding& given, freedom allowed,
                    const goal& aim)
        : graph_(graph) {
        const components parts(graph);
        const buckets<id> edges(parts.count, [&](auto add) {
            for (id e = 0; e < graph.edge_count(); ++e) add(parts.of[graph.edges[e].source], e);
        });
        subgraph_cutter cut(graph);
        vector<id> own_edge(graph.edge_count());
        const auto own_dart = [&](id dart) { return 2 * own_edge[edge_of(dart)] + dart % 2; };
        const auto corners = outer_corners(graph, given.rotation, given.outer_darts);
        for (id c = 0; c < parts.count; ++c) {
            const triangle_mesh::corner outer = corners[c];
            if (outer.before == none) {
                isolated_.push_back(outer.vertex);
                continue;
            }
            const subgraph& own = components_.emplace_back(cut(edges[c]));
            for (id e = 0; e < count_of(own.edge); ++e) own_edge[own.edge[e]] = e;
            rotation_system rotation(own.graph);
            for (id v = 0; v < count_of(own.vertex); ++v) {
                given.rotation.for_each_around(
                    own.vertex[v], [&](id dart) { rotation.append(v, own_dart(dart)); });
            }
            searches_.emplace_back(own.graph,
                                   plane_embedding{std::move(rotation), {own_dart(outer.before)}},
                                   allowed, aim);
        }
    }

    /// The components that do not simply unfold share the budget, if it suffices for them all.
    /// Returns nothing if one of them is left without a drawing.
    std::optional<real_drawing> draw(const budget& steps, std::size_t most_bends) && {
        vector<double> sizes;
        double sum = 0;
        for (id c = 0; c < count_of(searches_); ++c) {
            sizes.push_back(searches_[c].unfold() ? 0 : budget::size_of(components_[c].graph));
            sum += sizes[c];
            if (!searches_[c].best() && !steps.affords(sum)) return std::nullopt;
        }
        for (id c = 0; c < count_of(searches_); ++c) {
            if (sizes[c] > 0 && steps.affords(sum))
                searches_[c].relax(steps.share(sizes[c] / sum), most_bends);
            if (!searches_[c].best()) return std::nullopt;
        }
        return side_by_side();
    }

private:
    /// Scales each component to a shortest edge of 1, and sets them on shelves, at least that far
    /// apart.
    real_drawing side_by_side() const {
        vector<turned_box> boxes;
        vector<double> scales;
        vector<extent> sizes;
        const auto cells = [](double side) { return std::llround(std::ceil(side - 1e-6)) + 1; };
        for (id c = 0; c < count_of(searches_); ++c) {
            boxes.push_back(neatest_box(components_[c].graph, *searches_[c].best()));
            scales.push_back(1 / least_span(components_[c].graph, *searches_[c].best()));
            const vector2 size = boxes[c].size * scales[c];
            sizes.push_back({cells(size.x), cells(size.y)});
        }
        sizes.resize(sizes.size() + isolated_.size(), {1, 1});
        double area = 0;
        std::int64_t width = 0;
        for (const extent& size : sizes) {
            area += static_cast<double>(size.width) * static_cast<double>(size.height);
            width = std::max(width, size.width);
        }
        width = std::max<std::int64_t>(width, cells(1.5 * std::sqrt(area)));
        const vector<grid_point> corners = *shelf_corners(sizes, {width, largest_side});
        const auto shifted = [&](id c, const vector2& p) {
            return point<double>{static_cast<double>(corners[c].x) + p.x,
                                 static_cast<double>(corners[c].y) + p.y};
        };

        real_drawing whole;
        whole.vertices.resize(graph_.vertex_count);
        whole.bends.resize(graph_.edges.size());
        for (id c = 0; c < count_of(searches_); ++c) {
            real_drawing own = *searches_[c].best();
            for_each_point(
                own, [&](point<double>& p) { p = shifted(c, boxes[c].place(p) * scales[c]); });
            for (id v = 0; v < count_of(own.vertices); ++v)
                whole.vertices[components_[c].vertex[v]] = own.vertices[v];
            for (id e = 0; e < count_of(own.bends); ++e)
                whole.bends[components_[c].edge[e]] = std::move(own.bends[e]);
        }
        for (id i = 0; i < count_of(isolated_); ++i)
            whole.vertices[isolated_[i]] = shifted(count_of(searches_) + i, {});
        return whole;
    }

    const compact_graph& graph_;
    std::deque<subgraph> components_;  // those with edges; the searches refer to them
    vector<open_search> searches_;
    vector<id> isolated_;
};

/// Offers `drawing` on the grid, upright if possible. If the grid is too coarse to keep its
/// quality, it is offered at `tries` scales. Returns whether little harm was done.
inline bool offer_rounded(selection& chosen, const real_drawing& drawing, int tries) {
    const compact_graph& graph = chosen.graph();
    const extent grid = chosen.usable_grid();
    const double tolerance = chosen.epsilon() / 2;
    const double clearance = chosen.aim().clearance;
    const quality found = quality_of(graph, drawing);
    quality wanted{found.ratio + tolerance, 0.97 * found.clearance};
    if (found.clearance >= clearance)
        wanted.clearance = std::max(wanted.clearance, std::min(clearance, 0.999 * found.clearance));
    for (const int turns : {1, 60}) {
        if (auto rounded = rounding(drawing, grid, turns).faithful(graph, wanted, tolerance)) {
            chosen.offer(std::move(*rounded));
            return true;
        }
    }
    // On a coarse grid, some lengths of an edge suit a drawing's angles far better than others.
    for (const int turns : {1, 60}) {
        const rounding onto_grid(drawing, grid, turns);
        const double span = least_span(graph, drawing);
        const double longest = std::floor(onto_grid.largest_scale() * span + 1e-9);
        for (int i = 0; i < tries && i < longest; ++i) {
            grid_drawing coarse = onto_grid.at_scale((longest - i) / span);
            if (is_planar(graph, coarse)) chosen.offer(std::move(coarse));
        }
    }
    return chosen.cost() < 1.1 * chosen.aim().cost(found);
}

/// Offers a drawing that aims for `clearance`, which is positive, as well as for a low ratio.
/// Returns whether there was one, and the grid took it with little harm.
inline bool offer_open_drawing(selection& chosen, const plane_embedding& given, freedom allowed,
                               const budget& steps, double clearance) {
    const compact_graph& graph = chosen.graph();
    const extent grid = chosen.usable_grid();
    if (graph.edges.empty() || std::min(grid.width, grid.height) < 2) return false;

    // Rounding gets half of epsilon, and a fiftieth of the clearance.
    const double tolerance = chosen.epsilon() / 2;
    const goal aim{1 + tolerance, std::min(1.02 * clearance, 0.999),
                   chosen.aim().promised_ratio - tolerance};
    const std::optional<real_drawing> drawing =
        open_components(graph, given, allowed, aim).draw(steps, chosen.bends());
    if (!drawing) return false;
    chosen.aim_for(clearance);
    return offer_rounded(chosen, *drawing, steps.affords(budget::size_of(graph)) ? 16 : 1);
}

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_OPEN_DRAWING_HPP
