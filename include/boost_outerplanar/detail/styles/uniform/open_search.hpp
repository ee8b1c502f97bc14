// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_OPEN_SEARCH_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_OPEN_SEARCH_HPP

#include <boost_outerplanar/detail/geometry/length_ratio.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/graph/work_meter.hpp>
#include <boost_outerplanar/detail/styles/uniform/angles.hpp>
#include <boost_outerplanar/detail/styles/uniform/budget.hpp>
#include <boost_outerplanar/detail/styles/uniform/embeddings.hpp>
#include <boost_outerplanar/detail/styles/uniform/goal.hpp>
#include <boost_outerplanar/detail/styles/uniform/open_relaxation.hpp>
#include <boost_outerplanar/detail/styles/uniform/random_source.hpp>
#include <boost_outerplanar/detail/styles/uniform/real_drawing.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

namespace boost_outerplanar::detail::styles::uniform {

/// Looks for a drawing of a connected graph, with at least one edge, that has uniform lengths, even
/// angles and wide gaps.
class open_search {
public:
    /// `graph` must outlive the search.
    open_search(const compact_graph& graph, plane_embedding given, freedom allowed, const goal& aim)
        : graph_(graph), given_(std::move(given)), allowed_(allowed), goal_(aim) {}

    const std::optional<real_drawing>& best() const { return best_; }

    /// Tries regular faces and even angles just as they are, and for a tree also wedges. Returns
    /// whether that leaves nothing to wish for, as it does for lattices and most molecules.
    bool unfold() {
        work_meter unbounded(0);
        const id attempts = allowed_ == freedom::kept || graph_.edge_count() > 1000 ? 1 : 4;
        for (id attempt = 0; attempt < attempts && largest_degree() <= 8; ++attempt) {
            const plane_embedding embedding = next_embedding(attempt, unbounded);
            real_drawing drawing =
                unfolded(graph_, embedding.rotation, even_angles(graph_, embedding));
            if (length_ratio(graph_, drawing) > goal_.ratio) continue;
            // Of two edges that cross, one has an end within half its length of the other.
            const quality found = quality_of(graph_, drawing);
            if (found.clearance > 0.51 * found.ratio) consider(std::move(drawing), found);
            if (goal_.is_met_by(quality_) && quality_.clearance > 0.7) return true;
        }
        if (graph_.edge_count() < graph_.vertex_count) {
            real_drawing drawing =
                unfolded(graph_, given_.rotation, wedge_angles(graph_, given_.rotation));
            const quality found = quality_of(graph_, drawing);
            consider(std::move(drawing), found);
        }
        return false;
    }

    /// Relaxes a few embeddings, and the best of them with up to `most_bends` bends an edge.
    void relax(const budget& steps, std::size_t most_bends) {
        work_meter work(2 * steps.all_steps());  // gaps and angles make a step twice as dear
        std::optional<open_relaxation> best;
        id attempt = 0;
        do {
            const bool may_buckle = attempt % 2 == 1;
            open_relaxation next(graph_, next_embedding(attempt, work), may_buckle ? 0.1 : 1,
                                 random_);
            next.settle(goal_, quality_, work);
            if (may_buckle && is_roomy() && !gains_much(next.found())) continue;
            consider(next.drawing(), next.found());
            if (!best || goal_.prefers(next.found(), best->found())) best = std::move(next);
        } while (++attempt < steps.most_embeddings() && !work.stopped() &&
                 work.work() < steps.steps_for_embeddings() &&
                 !(goal_.is_met_by(quality_) && (is_roomy() || attempt >= 4)));
        for (std::size_t bends = 0; bends < most_bends && allowed_ != freedom::outer; ++bends) {
            if (!gains_by_bends(*best, work)) return;
        }
    }

private:
    bool is_roomy() const { return quality_.clearance >= 0.5; }

    /// Bends and buckled faces make a drawing harder to read, so they have to gain a tenth.
    bool gains_much(const quality& found) const {
        return goal_.prefers(found, quality_) && (quality_.ratio > goal_.promised_ratio ||
                                                  1.1 * goal_.cost(found) < goal_.cost(quality_));
    }

    /// Above 8, even angles leave gaps of less than 0.7.
    id largest_degree() const {
        vector<id> degree(graph_.vertex_count);
        for (id dart = 0; dart < 2 * graph_.edge_count(); ++dart) ++degree[tail_of(graph_, dart)];
        return *std::max_element(degree.begin(), degree.end());
    }

    plane_embedding next_embedding(id attempt, work_meter& work) {
        if (allowed_ == freedom::outer && attempt == 0) return given_;
        plane_embedding embedding =
            embedding_to_try(graph_, given_, allowed_, attempt, random_, work);
        if (allowed_ != freedom::planar) return embedding;
        const rotation_system turned_out = with_chords_inside(graph_, embedding.rotation);
        return {with_roomy_joints(graph_, turned_out, random_), {}};
    }

    /// Gives every edge one more bend. Up to a ratio of 2, straight lines are left alone.
    bool gains_by_bends(open_relaxation& relaxed, work_meter& work) {
        const double steps = 6 * budget::steps_per_element * relaxed.point_count();
        if (goal_.cost(quality_) <= 2 || steps > static_cast<double>(work.work_left()))
            return false;
        relaxed.add_bends();
        relaxed.settle(goal_, quality_, work);
        if (!gains_much(relaxed.found())) return false;
        consider(relaxed.drawing(), relaxed.found());
        return true;
    }

    void consider(real_drawing drawing, const quality& found) {
        if (!goal_.prefers(found, quality_)) return;
        best_ = std::move(drawing);
        quality_ = found;
    }

    const compact_graph& graph_;
    plane_embedding given_;
    freedom allowed_;
    goal goal_;
    random_source random_;
    std::optional<real_drawing> best_;
    quality quality_;
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_OPEN_SEARCH_HPP
