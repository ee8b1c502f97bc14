// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_RATIO_SEARCH_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_RATIO_SEARCH_HPP

#include <boost_outerplanar/detail/geometry/check_planar.hpp>
#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/graph/work_meter.hpp>
#include <boost_outerplanar/detail/styles/uniform/annealing.hpp>
#include <boost_outerplanar/detail/styles/uniform/budget.hpp>
#include <boost_outerplanar/detail/styles/uniform/conflicts.hpp>
#include <boost_outerplanar/detail/styles/uniform/embeddings.hpp>
#include <boost_outerplanar/detail/styles/uniform/framed_drawing.hpp>
#include <boost_outerplanar/detail/styles/uniform/random_source.hpp>
#include <boost_outerplanar/detail/styles/uniform/real_drawing.hpp>
#include <boost_outerplanar/detail/styles/uniform/relaxation.hpp>
#include <boost_outerplanar/detail/styles/uniform/rounding.hpp>
#include <boost_outerplanar/detail/styles/uniform/selection.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::uniform {

/// Lowers the ratio at any cost in clearance, within a number of steps that does not grow with the
/// graph:
///
///  1. It relaxes straight-line drawings of a few embeddings, and the best of them with bends.
///  2. If rounding to the caller's grid spoils that, it relaxes again, with the grid in the energy.
///  3. If rounding costs more than epsilon, it anneals on the grid itself.
///
/// Nothing is offered that has not passed an exact test of planarity.
class ratio_search {
public:
    ratio_search(selection& chosen, freedom allowed, const budget& steps)
        : chosen_(chosen),
          graph_(chosen.graph()),
          grid_(chosen.usable_grid()),
          allowed_(allowed),
          budget_(steps),
          size_(budget::size_of(graph_)),
          work_(steps.all_steps()) {}

    void run(const plane_embedding& given) && {
        if (!is_affordable()) return;
        framed_drawing drawing = best_straight_drawing(given);
        bool has_room = offer(drawing);
        for (std::size_t bends = 1; has_room && bends <= chosen_.bends() && gains_by_bends(drawing);
             ++bends)
            has_room = offer(drawing);
        if (!has_room && !chosen_.is_good_enough()) relax_on_grid();
        if (is_coarse_ || !chosen_.best()) anneal();
    }

private:
    /// Whether the grid has a point for each vertex, and one relaxation is likely to finish.
    /// Outerplanar graphs with many triangles get less room, since the large ones gain little over
    /// the ratio of 2 that they have.
    bool is_affordable() const {
        const bool is_dense =
            allowed_ == freedom::outer && graph_.edge_count() > 1.6 * graph_.vertex_count;
        return !graph_.edges.empty() && std::min(grid_.width, grid_.height) > 1 &&
               grid_.width > (graph_.vertex_count - 1) / grid_.height &&
               budget_.affords((is_dense ? 3 : 1) * size_);
    }

    double good_ratio() const { return 1 + chosen_.epsilon() / 2; }

    framed_drawing start(const plane_embedding& embedding) {
        return {graph_, embedding.rotation, random_outer_corners(graph_, embedding, random_),
                false};
    }

    framed_drawing best_straight_drawing(const plane_embedding& given) {
        std::optional<framed_drawing> best;
        id attempt = 0;
        do {
            plane_embedding embedding =
                embedding_to_try(graph_, given, allowed_, attempt, random_, work_);
            framed_drawing drawing = start(embedding);
            relax(drawing, 0, best ? std::min(best->ratio(), chosen_.ratio()) : chosen_.ratio());
            if (best && best->ratio() <= drawing.ratio()) continue;
            best = std::move(drawing);
            embedding_ = std::move(embedding);
        } while (++attempt < budget_.most_embeddings() && !work_.stopped() &&
                 work_.work() < budget_.steps_for_embeddings() && best->ratio() > good_ratio());
        return std::move(*best);
    }

    /// Gives up once the drawing is further behind the ratio `rival` than later stages make good.
    void relax(framed_drawing& drawing, std::size_t first_stage, double rival) {
        constexpr std::array<smoothing, 6> stages{
            {{1, 0.1}, {3, 0.01}, {4, 2e-3}, {5, 4e-4}, {7, 5e-5}, {9, 5e-6}}};
        relaxation newton(drawing, work_);
        for (std::size_t i = first_stage; i < stages.size(); ++i) {
            newton.settle(stages[i], good_ratio());
            if (i > first_stage && drawing.ratio() > rival * (1 + 4 / stages[i].exponent())) return;
        }
    }

    /// Gives every edge one more bend. At a low ratio, the early stages would fold triangles flat.
    /// Outerplanar graphs have little to gain, and get less of the budget.
    bool gains_by_bends(framed_drawing& drawing) {
        const double before = drawing.ratio();
        const double share = allowed_ == freedom::outer ? 0.1 : 1;
        const double points = count_of(drawing.at) + static_cast<double>(graph_.edge_count());
        if (before <= good_ratio() + chosen_.epsilon() / 2 || before > 4 * chosen_.ratio() ||
            3 * budget::steps_per_element * points > share * static_cast<double>(work_.work_left()))
            return false;
        drawing.add_bends();
        relax(drawing, before < 3 ? 3 : 1, before);
        return drawing.ratio() < before - chosen_.epsilon();
    }

    /// Returns whether the drawing survives rounding with little harm, or would not be of use.
    bool offer(const framed_drawing& drawing) {
        if (drawing.ratio() >= std::max(chosen_.ratio(), good_ratio())) return true;
        const real_drawing unframed = drawing.unframed();
        const rounding onto_grid(unframed, grid_);
        const double tolerance = chosen_.epsilon() / 2;
        if (const auto rounded =
                onto_grid.faithful(graph_, {drawing.ratio() + tolerance}, tolerance))
            return offer_if_planar(*rounded);
        is_coarse_ = true;
        return offer_if_planar(onto_grid.at_scale(onto_grid.largest_scale())) &&
               chosen_.ratio() < 1.1 * drawing.ratio();
    }

    /// A drawing that is not planar is kept for the annealing to repair.
    bool offer_if_planar(const grid_drawing& drawing) {
        if (!is_planar(graph_, drawing)) {
            flawed_.push_back(drawing);
            return false;
        }
        const grid_drawing plainer = straightened(graph_, drawing);
        chosen_.offer(chosen_.admits(plainer) ? plainer : drawing);
        return true;
    }

    /// Lets the triangles get ever flatter, until rounding breaks one. Bends are added to the
    /// drawing of an early stage, which still has room for them.
    void relax_on_grid() {
        const auto width = static_cast<double>(grid_.width - 1);
        const auto height = static_cast<double>(grid_.height - 1);
        std::optional<framed_drawing> roomy = start(embedding_);
        roomy->confine({std::min(width, height * size_), std::min(height, width * size_)});
        for (std::size_t bends = 0; roomy && bends <= chosen_.bends(); ++bends) {
            if (bends > 0 && (work_.stopped() || chosen_.is_good_enough())) return;
            framed_drawing drawing = *std::exchange(roomy, std::nullopt);
            if (bends > 0) drawing.add_bends();
            relaxation newton(drawing, work_);
            for (int stage = 0; stage < 8; ++stage) {
                newton.settle({std::min(stage + 1, 6), 0.1 * std::pow(0.25, stage)}, 0);
                if (!offer_if_planar(rounding(drawing.unframed(), grid_).filling())) {
                    if (bends > 0 && stage == 0) flawed_.pop_back();
                    break;
                }
                if (stage <= 1) roomy = drawing;
            }
        }
    }

    /// Repairs the flawed drawings, the latest first, and for longer while there is no other. Then
    /// it polishes the best.
    void anneal() {
        const std::uint64_t steps = budget_.steps_for_annealing(size_);
        if (steps == 0) return;
        const auto improve = [&](const grid_drawing& drawing, double heat) {
            if (chosen_.is_good_enough()) return;
            if (const auto found = annealing(chosen_, drawing, random_).run(steps, heat))
                offer_if_planar(*found);
        };
        const std::vector<grid_drawing> starts(flawed_.rbegin(), flawed_.rend());
        for (std::size_t i = 0; !starts.empty() && i < (chosen_.best() ? 2U : 10U); ++i)
            improve(starts[i % starts.size()], 1 + static_cast<double>(i));
        for (const double heat : {1.0, 0.1}) {
            if (chosen_.best()) improve(*chosen_.best(), heat);
        }
    }

    selection& chosen_;
    const compact_graph& graph_;
    extent grid_;
    freedom allowed_;
    budget budget_;
    double size_;  // vertices and edges
    work_meter work_;
    random_source random_;
    plane_embedding embedding_;  // of the best straight-line drawing
    bool is_coarse_ = false;     // whether rounding has cost more than epsilon
    std::vector<grid_drawing> flawed_;
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_RATIO_SEARCH_HPP
