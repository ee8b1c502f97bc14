// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_OUTERPLANARITY_IPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_OUTERPLANARITY_IPP

#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/graph/outer/check_obstruction.hpp>
#include <boost_outerplanar/detail/graph/outer/find_obstruction.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_order.hpp>
#include <boost_outerplanar/detail/graph/outer/peel.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <utility>

namespace boost_outerplanar::detail::core {

bool has_outer_order(const compact_graph& graph) { return outer::can_peel(graph); }

bool try_outer_order(numbered_graph& copy) {
    auto position = outer::find_outer_order(copy.graph());
    if (position) copy.renumber(std::move(*position));
    return position.has_value();
}

void require_outerplanar(numbered_graph& copy) {
    if (try_outer_order(copy)) return;
    copy.simplify();
    const subdivision found = find_obstruction(copy.graph());
    BOOST_THROW_EXCEPTION(not_outerplanar(found.kind, copy.index_pairs(found.edges)));
}

subdivision find_obstruction(const compact_graph& graph) {
    return outer::find_outerplanar_obstruction(graph);
}

bool is_obstruction(const compact_graph& graph, const vector<edge_ends>& claimed) {
    return outer::is_outerplanar_obstruction(graph, claimed);
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_OUTERPLANARITY_IPP
