// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_OPEN_RELAXATION_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_OPEN_RELAXATION_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/graph/work_meter.hpp>
#include <boost_outerplanar/detail/styles/uniform/angles.hpp>
#include <boost_outerplanar/detail/styles/uniform/embeddings.hpp>
#include <boost_outerplanar/detail/styles/uniform/framed_drawing.hpp>
#include <boost_outerplanar/detail/styles/uniform/goal.hpp>
#include <boost_outerplanar/detail/styles/uniform/openness.hpp>
#include <boost_outerplanar/detail/styles/uniform/random_source.hpp>
#include <boost_outerplanar/detail/styles/uniform/real_drawing.hpp>
#include <boost_outerplanar/detail/styles/uniform/relaxation.hpp>
#include <boost_outerplanar/detail/styles/uniform/smoothing.hpp>

#include <array>
#include <cstddef>
#include <limits>

namespace boost_outerplanar::detail::styles::uniform {

/// One embedding of a connected graph, on its way to uniform lengths, even angles and wide gaps.
class open_relaxation {
public:
    /// `graph` must outlive this object. `evenness` scales the weight of angles and comfortable
    /// gaps once the outline is found. A low one lets faces buckle, for the sake of the ratio.
    open_relaxation(const compact_graph& graph, const plane_embedding& embedding, double evenness,
                    random_source& random)
        : graph_(&graph),
          drawing_(graph, embedding.rotation, random_outer_corners(graph, embedding, random), true),
          aims_(even_angles(graph, embedding)),
          evenness_(evenness) {}

    real_drawing drawing() const { return drawing_.unframed(); }
    const quality& found() const { return found_; }
    id point_count() const { return count_of(drawing_.at); }

    void add_bends() { drawing_.add_bends(); }

    /// Runs through the stages, each with at most a third of the work that is left. It gives up
    /// once the drawing is further behind `rival` than later stages make good. While the ratio is
    /// above the promised one, a stage is repeated with less regard for all else.
    void settle(const goal& aim, const quality& rival, work_meter& work) {
        const double ratio_to_beat = rival.ratio <= aim.promised_ratio
                                         ? aim.cost(rival)
                                         : std::numeric_limits<double>::infinity();
        openness open(drawing_, aims_, aim.clearance);
        relaxation newton(drawing_, work, &open);
        double regard = 1;
        for (std::size_t i = has_outline_ ? outline_stages : 0; i < stages.size();) {
            const bool is_last = i + 1 == stages.size();
            smoothing stage = stages[i];
            stage.padding *= is_last ? regard : 1;
            stage.evenness *= i < outline_stages ? 1 : regard * evenness_;
            stage.shortfall *= regard;
            newton.settle(stage, 0, work.work_left() / 3 * 2);
            if (i < outline_stages) {
                has_outline_ = ++i == outline_stages;
                continue;
            }
            found_ = quality_of(*graph_, drawing());
            const double slack = is_last ? 1 : 1 + 4 / stage.exponent();
            if (aim.is_met_by(found_)) return;
            // So near 1, only the evenness is in the way of a tiny epsilon.
            const double most = found_.ratio < 1.002 ? aim.ratio : aim.promised_ratio;
            if (stage.doublings >= 5 && found_.ratio > slack * most && regard > 1e-5) {
                regard /= 4;
            } else if (found_.ratio > slack * slack * ratio_to_beat) {
                return;
            } else {
                ++i;
            }
        }
    }

private:
    /// The first stages find the outline, while the lengths are soft and let whole limbs swing. The
    /// later ones even out the lengths.
    static constexpr std::size_t outline_stages = 2;
    static constexpr std::array<smoothing, 7> stages{{{1, 0.01, 1, 0},
                                                      {1, 5e-4, 1, 0},
                                                      {3, 5e-4, 0.3, goal::shortfall_exponent / 4},
                                                      {4, 3e-4, 0.2, goal::shortfall_exponent},
                                                      {5, 1e-4, 0.1, goal::shortfall_exponent},
                                                      {7, 5e-5, 0.05, goal::shortfall_exponent},
                                                      {9, 5e-6, 0.02, goal::shortfall_exponent}}};

    const compact_graph* graph_;
    framed_drawing drawing_;
    vector<corner_aim> aims_;
    double evenness_;
    bool has_outline_ = false;
    quality found_;
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_OPEN_RELAXATION_HPP
