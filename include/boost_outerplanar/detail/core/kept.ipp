// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_KEPT_IPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_KEPT_IPP

#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/layers/embedded/kept_sweep.hpp>

#include <utility>

namespace boost_outerplanar::detail::core {

classified_sweep lowest_kept_sweep(const compact_graph& graph, kept_start start) {
    return {embedded::kept_sweep(graph, start.plane), start.outerplanar, std::move(start.plane)};
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_KEPT_IPP
