// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_SEARCH_LISTENER_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_SEARCH_LISTENER_HPP

#include <boost_outerplanar/detail/config.hpp>
#include <boost_outerplanar/search_budget.hpp>

#include <boost/concept/assert.hpp>

namespace boost_outerplanar::detail::bgl {

/// The visitor's event as a function of the progress alone.
template <typename Visitor, typename Graph>
auto search_listener(Visitor& visitor, const Graph& g) {
    BOOST_CONCEPT_ASSERT((SearchVisitorConcept<Visitor, Graph>));
    return [&](const search_progress& progress) -> bool {
        return visitor.keep_searching(progress, g);
    };
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_SEARCH_LISTENER_HPP
