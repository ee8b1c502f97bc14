// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SEARCH_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SEARCH_HPP

#include <boost_outerplanar/detail/geometry/check_planar.hpp>
#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/styles/uniform/annealing.hpp>
#include <boost_outerplanar/detail/styles/uniform/conflicts.hpp>
#include <boost_outerplanar/detail/styles/uniform/dice.hpp>
#include <boost_outerplanar/detail/styles/uniform/embeddings.hpp>
#include <boost_outerplanar/detail/styles/uniform/framed_drawing.hpp>
#include <boost_outerplanar/detail/styles/uniform/relaxation.hpp>
#include <boost_outerplanar/detail/styles/uniform/rounding.hpp>
#include <boost_outerplanar/detail/styles/uniform/selection.hpp>
#include <boost_outerplanar/detail/styles/uniform/work_meter.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::uniform {

/// Improves on the constructions, within a number of steps that does not grow with the graph:
///
///  1. It relaxes straight-line drawings of a few embeddings, and the best of them with bends.
///  2. If rounding to the caller's grid spoils that, it relaxes again, with the grid in the energy.
///  3. If rounding costs more than epsilon, it anneals on the grid itself.
///
/// Nothing is offered that has not passed an exact test of planarity.
class search {
public:
    search(selection& chosen, double effort, bool is_outerplanar)
        : chosen_(chosen),
          graph_(chosen.graph()),
          grid_(usable_grid(chosen)),
          effort_(std::min(effort, most_effort)),
          size_(static_cast<double>(graph_.vertex_count) + graph_.edge_count()),
          is_outerplanar_(is_outerplanar),
          work_(all_steps * effort_) {}

    /// Whether one relaxation is likely to finish. Outerplanar graphs with many triangles get less
    /// room, since the large ones gain little over the ratio of 2 that they have.
    bool is_affordable() const {
        const bool is_dense = is_outerplanar_ && graph_.edge_count() > 1.6 * graph_.vertex_count;
        return !graph_.edges.empty() && std::min(grid_.width, grid_.height) > 1 &&
               grid_.width > (graph_.vertex_count - 1) / grid_.height &&
               (is_dense ? 3 : 1) * steps_per_element * size_ <= work_.left();
    }

    void run(const rotation_system& given) && {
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
    static constexpr double most_effort = 1e6;  // days of work, and every budget stays finite

    // The budgets at an effort of 1, in the steps of a `work_meter`.
    static constexpr double all_steps = 6e8;
    static constexpr double steps_for_embeddings = 2e7;
    static constexpr double steps_for_annealing = 1e8;
    static constexpr double steps_per_element = 6e4;  // of one relaxation, for a vertex or an edge

    /// A drawing that needs a finer grid than this is not worth having.
    static extent usable_grid(const selection& chosen) {
        const auto most = static_cast<std::int64_t>(std::min(1e5 / chosen.epsilon(), 1e15));
        return {std::min(chosen.grid().width, most), std::min(chosen.grid().height, most)};
    }

    double goal() const { return 1 + chosen_.epsilon() / 2; }

    framed_drawing start(const rotation_system& rotation) {
        return {graph_, rotation, random_outer_corners(graph_, rotation, random_)};
    }

    framed_drawing best_straight_drawing(const rotation_system& given) {
        const double until = work_.left() - steps_for_embeddings * effort_;
        std::optional<framed_drawing> best;
        id attempt = 0;
        do {
            // An outerplanar embedding is hard to beat, and any other is just one of many.
            const bool keeps_given = is_outerplanar_ ? attempt % 4 != 3 : attempt == 0;
            const id tries = keeps_given ? 1 : 1 + random_.below(16);
            rotation_system rotation =
                roomy_embedding(graph_, keeps_given ? &given : nullptr, tries, random_);
            work_.spend(100 * tries * size_);
            framed_drawing drawing = start(rotation);
            relax(drawing, 0, best ? std::min(best->ratio(), chosen_.ratio()) : chosen_.ratio());
            if (best && best->ratio() <= drawing.ratio()) continue;
            best = std::move(drawing);
            embedding_ = std::move(rotation);
        } while (++attempt < 24 * effort_ && work_.left() > std::max(until, 0.0) &&
                 best->ratio() > goal());
        return std::move(*best);
    }

    /// Gives up once the drawing is further behind the ratio `rival` than later stages make good.
    void relax(framed_drawing& drawing, std::size_t first_stage, double rival) {
        constexpr std::array<smoothing, 6> stages{
            {{1, 0.1}, {3, 0.01}, {4, 2e-3}, {5, 4e-4}, {7, 5e-5}, {9, 5e-6}}};
        relaxation newton(drawing, work_);
        for (std::size_t i = first_stage; i < stages.size(); ++i) {
            newton.settle(stages[i], goal());
            if (i > first_stage && drawing.ratio() > rival * (1 + 4 / stages[i].exponent())) return;
        }
    }

    void add_bends(framed_drawing& drawing) const {
        for (id e = 0; e < graph_.edge_count(); ++e) drawing.add_bend(e);
    }

    /// Gives every edge one more bend. At a low ratio, the early stages would fold triangles flat.
    /// Outerplanar graphs have little to gain, and get less of the budget.
    bool gains_by_bends(framed_drawing& drawing) {
        const double before = drawing.ratio();
        const double share = is_outerplanar_ ? 0.1 : 1;
        const double points = count_of(drawing.at) + static_cast<double>(graph_.edge_count());
        if (before <= goal() + chosen_.epsilon() / 2 || before > 4 * chosen_.ratio() ||
            3 * steps_per_element * points > share * work_.left())
            return false;
        add_bends(drawing);
        relax(drawing, before < 3 ? 3 : 1, before);
        return drawing.ratio() < before - chosen_.epsilon();
    }

    /// Returns whether the drawing survives rounding with little harm, or would not be of use.
    bool offer(const framed_drawing& drawing) {
        if (drawing.ratio() >= std::max(chosen_.ratio(), goal())) return true;
        const rounding onto_grid(drawing, grid_);
        if (const auto rounded = onto_grid.faithful(graph_, chosen_.epsilon() / 2))
            return offer_if_planar(*rounded);
        is_coarse_ = true;
        return offer_if_planar(onto_grid.largest()) && chosen_.ratio() < 1.1 * drawing.ratio();
    }

    /// A drawing that is not planar is kept for the annealing to repair.
    bool offer_if_planar(const grid_drawing& drawing) {
        if (!is_planar(graph_, drawing)) {
            flawed_.push_back(drawing);
            return false;
        }
        chosen_.offer(straightened(graph_, drawing));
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
            if (bends > 0 && (work_.is_spent() || chosen_.is_good_enough())) return;
            framed_drawing drawing = *std::exchange(roomy, std::nullopt);
            if (bends > 0) add_bends(drawing);
            relaxation newton(drawing, work_);
            for (int stage = 0; stage < 8; ++stage) {
                newton.settle({std::min(stage + 1, 6), 0.1 * std::pow(0.25, stage)}, 0);
                if (!offer_if_planar(rounding(drawing, grid_).filling())) {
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
        const double steps =
            effort_ * std::min(1e4 * size_ * std::sqrt(size_), steps_for_annealing) / 3;
        if (5 * size_ * size_ > steps) return;  // too few rounds to be of use
        const auto improve = [&](const grid_drawing& drawing, double heat) {
            if (chosen_.is_good_enough()) return;
            if (const auto found = annealing(chosen_, drawing, random_).run(steps, heat))
                offer_if_planar(*found);
        };
        const std::vector<grid_drawing> starts(flawed_.rbegin(), flawed_.rend());
        for (std::size_t i = 0; !starts.empty() && i < (chosen_.best() ? 2U : 10U); ++i)
            improve(starts[i % starts.size()], 1 + static_cast<double>(i));
        for (const double heat : {1.0, 0.1}) {
            if (chosen_.best()) improve(chosen_.best()->drawing, heat);
        }
    }

    selection& chosen_;
    const compact_graph& graph_;
    extent grid_;
    double effort_;
    double size_;  // vertices and edges
    bool is_outerplanar_;
    work_meter work_;
    dice random_;
    rotation_system embedding_;  // of the best straight-line drawing
    bool is_coarse_ = false;     // whether rounding has cost more than epsilon
    std::vector<grid_drawing> flawed_;
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SEARCH_HPP
