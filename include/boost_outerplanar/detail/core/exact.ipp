// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_EXACT_IPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_EXACT_IPP

#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/core/measure.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/layers/exact/least_sweep.hpp>

#include <functional>
#include <utility>

namespace boost_outerplanar::detail::core {

measured_layout<minimum_height_result> search_layers(
    const compact_graph& graph, classified_sweep best, const search_budget& budget,
    std::function<bool(const search_progress&)> keep_searching) {
    minimum_height_result result;
    exact::height_minimizer search(graph, best, budget, std::move(keep_searching));
    if (best.kept) search.keeping(best.kept->rotation, binding_outer_darts(graph, *best.kept));
    result.work = search.run();
    result.lower_bound = best.lower_bound;
    result.outerplanar = best.outerplanar;
    return with_columns(graph, std::move(best.drawing), result);
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_EXACT_IPP
