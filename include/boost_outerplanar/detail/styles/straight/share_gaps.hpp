// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_SHARE_GAPS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_SHARE_GAPS_HPP

#include <boost_outerplanar/detail/geometry/wide_real.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/straight/flow_solver.hpp>
#include <boost_outerplanar/detail/styles/straight/gap_network.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>

namespace boost_outerplanar::detail::styles::straight {

/// Shares are multiples of this, so that they can be multiplied exactly.
inline constexpr double share_unit = 0x1p-52;

/// A straight-line drawing of width 1, by its gaps.
///
/// Any positive shares give one. The balance equations are those of a Markov chain, so their
/// solution is positive at every run that flow from a source can reach. Which runs those are does
/// not depend on the shares, and some straight-line drawing exists (Pach and Toth): it is all.
struct spacing {
    vector<double> share;  ///< of each gap in its run
    vector<wide_real> run_width;
    wide_real least_gap;
};

/// Looks for the shares that make the least gap largest, and so the grid narrowest.
///
/// Each round is a step of expectation-maximisation on the sum of weight * log(gap): a gap gets
/// flow in proportion to the good that this flow does, there and further on. Between rounds the
/// weights shift towards the gaps that are least.
class gap_sharer {
public:
    gap_sharer(const gap_network& network, flow_solver& solver)
        : network_(network), solver_(solver), weight_(network.gaps.size(), 1) {}

    /// Leaves the solver factored for the result.
    spacing run() && {
        const std::size_t rounds =
            std::clamp(work_limit / solver_.cost(), least_rounds, most_rounds);
        spacing now = spread(weight_);
        spacing best = now;
        wide_real goal = 0;  // a round that falls short of this is idle
        for (std::size_t round = 0, idle = 0; round < rounds && idle < patience; ++round) {
            shift_weights(now);
            now = spread(claims(now));
            if (best.least_gap < now.least_gap) best = now;
            idle = goal < now.least_gap ? 0 : idle + 1;
            if (idle == 0) goal = 1.005 * now.least_gap;
        }
        solver_.factor(best.share);
        return best;
    }

private:
    static constexpr std::size_t least_rounds = 2;
    static constexpr std::size_t most_rounds = 500;
    static constexpr std::size_t patience = 24;
    static constexpr std::size_t work_limit = 20'000'000;

    wide_real width(const spacing& drawing, id gap) const {
        return drawing.share[gap] * drawing.run_width[network_.gaps[gap].run];
    }

    /// The drawing in which each run is shared out in proportion to `claim`.
    spacing spread(vector<double> claim) {
        vector<double> total(network_.run_count, 0);
        for (id i = 0; i < count_of(claim); ++i) total[network_.gaps[i].run] += claim[i];
        spacing result{std::move(claim), {}, 1};
        vector<wide_real> inflow(network_.run_count);
        for (id i = 0; i < count_of(result.share); ++i) {
            const gap_network::gap& gap = network_.gaps[i];
            double& share = result.share[i];
            share = std::ceil(share / total[gap.run] / share_unit) * share_unit;
            for (const gap_network::link& link : gap.links) {
                if (network_.is_source(gap.run) && link.run != none)
                    inflow[link.run] += share * link.rate;
            }
        }
        solver_.factor(result.share);
        result.run_width = solver_.widths(inflow);
        result.run_width.front() = result.run_width.back() = 1;
        for (id i = 0; i < count_of(result.share); ++i)
            result.least_gap = std::min(result.least_gap, width(result, i));
        return result;
    }

    /// No weight falls by more than half in a round, and none so low that it cannot recover.
    void shift_weights(const spacing& now) {
        for (id i = 0; i < count_of(weight_); ++i)
            weight_[i] *= std::sqrt(std::max((now.least_gap / width(now, i)).to_double(), 0.25));
        const double largest = *std::max_element(weight_.begin(), weight_.end());
        for (double& weight : weight_) weight = std::max(weight / largest, 1e-6);
    }

    vector<double> claims(const spacing& now) const {
        vector<wide_real> reward(network_.run_count);
        for (id i = 0; i < count_of(weight_); ++i) {
            const id run = network_.gaps[i].run;
            reward[run] += weight_[i] / now.run_width[run];
        }
        const vector<wide_real> value = solver_.values(reward);
        vector<double> claim = weight_;
        for (id i = 0; i < count_of(claim); ++i) {
            const auto& [run, links] = network_.gaps[i];
            for (const gap_network::link& link : links) {
                if (link.run != none)
                    claim[i] += (width(now, i) * link.rate * value[link.run]).to_double();
            }
            if (!network_.is_source(run)) claim[i] /= links[0].rate + links[1].rate;
        }
        return claim;
    }

    const gap_network& network_;
    flow_solver& solver_;
    vector<double> weight_;
};

}  // namespace boost_outerplanar::detail::styles::straight

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_SHARE_GAPS_HPP
