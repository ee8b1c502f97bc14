// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_FLOW_SOLVER_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_FLOW_SOLVER_HPP

#include <boost_outerplanar/detail/geometry/wide_real.hpp>
#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/straight/elimination_order.hpp>
#include <boost_outerplanar/detail/styles/straight/gap_network.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_outerplanar::detail::styles::straight {

/// Solves the balance equations of a gap network, once each gap has a fixed share of its run.
///
/// This is Gaussian elimination without subtractions: what a run sends on is added up afresh from
/// its remaining links. Even exponentially small widths thus come out with full precision.
class flow_solver {
public:
    explicit flow_solver(const gap_network& network)
        : network_(network),
          order_(minimum_degree(inner_links(network)).run()),
          entries_(order_.later.items().size()),
          runs_(network.run_count),
          slot_(network.run_count) {
        earlier_ = buckets<entry_place>(network.run_count, [&](auto add) {
            for (id row = 0; row < network.run_count; ++row) {
                for (id i = begin(row); i < begin(row + 1); ++i)
                    add(column(i), entry_place{row, i});
            }
        });
    }

    /// About how many steps `factor` takes.
    std::size_t cost() const {
        std::size_t steps = network_.gaps.size();
        for (id row = 0; row < network_.run_count; ++row)
            steps += std::size_t{order_.later[row].size()} * order_.later[row].size() / 4;
        return steps;
    }

    void factor(const vector<double>& share) {
        std::fill(entries_.begin(), entries_.end(), entry{});
        std::fill(runs_.begin(), runs_.end(), outflow{});
        for (id i = 0; i < count_of(share); ++i) {
            const gap_network::gap& gap = network_.gaps[i];
            if (network_.is_source(gap.run)) continue;
            for (const gap_network::link& link : gap.links)
                add_rate(gap.run, link.run, share[i] * link.rate);
        }
        for (id row = 0; row < network_.run_count; ++row) eliminate_before(row);
    }

    /// The width of each inner run, given what it receives from outside.
    vector<wide_real> widths(const vector<wide_real>& inflow) const {
        return solve(inflow, &entry::out, &entry::in);
    }

    /// The transposed problem: what a unit of inflow into each inner run earns, given what a unit
    /// of each one's width earns.
    vector<wide_real> values(const vector<wide_real>& reward) const {
        return solve(reward, &entry::in, &entry::out);
    }

private:
    /// The rates from a run to a later one, and back.
    struct entry {
        wide_real out;
        wide_real in;
    };

    struct entry_place {
        id row;
        id index;
    };

    struct outflow {
        wide_real to_sinks;
        wide_real inverse_total;  // 0 for a source, which takes no part
    };

    static compact_graph inner_links(const gap_network& network) {
        compact_graph links{network.run_count, {}};
        for (const gap_network::gap& gap : network.gaps) {
            if (network.is_source(gap.run)) continue;
            for (const gap_network::link& link : gap.links) {
                if (!network.is_source(link.run)) links.edges.push_back({gap.run, link.run});
            }
        }
        return links;
    }

    id begin(id row) const { return order_.later.start(row); }
    id column(id index) const { return order_.later.items()[index]; }

    void add_rate(id from_run, id to_run, double rate) {
        const id from = order_.rank[from_run];
        const id to = order_.rank[to_run];
        if (network_.is_source(to_run)) {
            runs_[from].to_sinks += rate;
            return;
        }
        const slice<id> columns = order_.later[std::min(from, to)];
        const id* found = std::lower_bound(columns.begin(), columns.end(), std::max(from, to));
        entry& rates = entries_[static_cast<std::size_t>(found - order_.later.items().data())];
        (from < to ? rates.out : rates.in) += rate;
    }

    /// Reroutes all flow between `row` and later runs that passes through an earlier one.
    void eliminate_before(id row) {
        for (id i = begin(row); i < begin(row + 1); ++i) slot_[column(i)] = i;
        for (const auto [via, index] : earlier_[row]) {
            const wide_real sent = entries_[index].in * runs_[via].inverse_total;
            const wide_real returned = entries_[index].out * runs_[via].inverse_total;
            runs_[row].to_sinks += sent * runs_[via].to_sinks;
            for (id i = index + 1; i < begin(via + 1); ++i) {
                entry& direct = entries_[slot_[column(i)]];
                direct.out += sent * entries_[i].out;
                direct.in += returned * entries_[i].in;
            }
        }
        wide_real total = runs_[row].to_sinks;
        for (id i = begin(row); i < begin(row + 1); ++i) total += entries_[i].out;
        if (0 < total) runs_[row].inverse_total = 1 / total;
    }

    vector<wide_real> solve(const vector<wide_real>& given, wide_real entry::*forward,
                            wide_real entry::*backward) const {
        const id count = network_.run_count;
        vector<wide_real> ranked(count);
        for (id run = 0; run < count; ++run) ranked[order_.rank[run]] = given[run];
        for (id row = 0; row < count; ++row) {
            const wide_real passed_on = ranked[row] * runs_[row].inverse_total;
            for (id i = begin(row); i < begin(row + 1); ++i)
                ranked[column(i)] += passed_on * (entries_[i].*forward);
        }
        for (id row = count; row-- > 0;) {
            for (id i = begin(row); i < begin(row + 1); ++i)
                ranked[row] += ranked[column(i)] * (entries_[i].*backward);
            ranked[row] = ranked[row] * runs_[row].inverse_total;
        }
        vector<wide_real> result(count);
        for (id run = 0; run < count; ++run) result[run] = ranked[order_.rank[run]];
        return result;
    }

    const gap_network& network_;
    elimination_order order_;
    buckets<entry_place> earlier_;  // the entries of each column
    vector<entry> entries_;
    vector<outflow> runs_;
    vector<id> slot_;  // where the current row has each column
};

}  // namespace boost_outerplanar::detail::styles::straight

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_FLOW_SOLVER_HPP
