// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_RECTANGLES_IPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_RECTANGLES_IPP

#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/styles/rectangles/component_plan.hpp>
#include <boost_outerplanar/detail/styles/rectangles/plan_rectangles.hpp>
#include <boost_outerplanar/detail/styles/rectangles/shelve.hpp>

#include <numeric>

namespace boost_outerplanar::detail::core {

rectangles::shelved_plans plan_and_shelve(const compact_graph& graph,
                                          const vector<double>& weight) {
    rectangles::shelved_plans result{rectangles::plan_rectangles(graph, weight), {}};
    const double mean = std::accumulate(weight.begin(), weight.end(), 0.0) / graph.vertex_count;
    result.origins = rectangles::shelve(result.plans, mean);
    return result;
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_RECTANGLES_IPP
