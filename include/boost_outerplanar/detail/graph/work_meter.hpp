// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_WORK_METER_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_WORK_METER_HPP

#include <boost_outerplanar/detail/config.hpp>

#include <cstdint>

namespace boost_outerplanar::detail::graph {

/// Bounds a search by counting its steps, so that the result does not depend on a clock.
class work_meter {
public:
    explicit work_meter(std::uint64_t most_work) : most_work_(most_work) {}

    std::uint64_t work() const { return work_; }
    std::uint64_t work_left() const { return stopped_ ? 0 : most_work_ - work_; }
    bool stopped() const { return stopped_; }

    /// Whether the search may take that many more steps. After one refusal it may take none.
    bool spend(std::uint64_t steps) {
        if (steps > work_left()) stopped_ = true;
        if (!stopped_) work_ += steps;
        return !stopped_;
    }

    void stop() { stopped_ = true; }

private:
    std::uint64_t most_work_;
    std::uint64_t work_ = 0;
    bool stopped_ = false;
};

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_WORK_METER_HPP
