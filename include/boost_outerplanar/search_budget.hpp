// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_SEARCH_BUDGET_HPP
#define BOOST_OUTERPLANAR_SEARCH_BUDGET_HPP

#include <boost_outerplanar/detail/begin_header.ipp>

#include <boost/concept/usage.hpp>
#include <boost/concept_check.hpp>

#include <cstddef>
#include <cstdint>

namespace boost_outerplanar {

/// The limits of `minimum_height_drawing`. They are counted, not timed, so a call gives the same
/// result on every run.
struct search_budget {
    /// In steps, each about the cost of looking at one edge. The default lasts about a second.
    std::uint64_t work = 50'000'000;

    /// In bytes, for the states that the search remembers.
    std::size_t memory = std::size_t{256} << 20;
};

/// How far a search has got. It is finished when `height` equals `lower_bound`.
struct search_progress {
    std::size_t height = 0;       ///< of the best drawing so far
    std::size_t lower_bound = 0;  ///< the best proved so far
    std::uint64_t work = 0;       ///< the steps taken
    std::size_t memory = 0;       ///< the bytes held now
};

/// The event of `minimum_height_drawing`. Derive from it and hide the member.
struct default_search_visitor {
    /// Called before the search, whenever the height or the bound improves, and about every million
    /// steps. Return false to end the search with what it has.
    template <typename Graph>
    bool keep_searching(const search_progress& /*progress*/, const Graph& /*g*/) const {
        return true;
    }
};

template <typename Visitor, typename Graph>
// NOLINTNEXTLINE(readability-identifier-naming): named as BGL names its concepts
struct SearchVisitorConcept {
    BOOST_CONCEPT_USAGE(SearchVisitorConcept) {
        answer_ = visitor_->keep_searching(*progress_, *g_);
    }

private:
    Visitor* visitor_;
    const Graph* g_;
    const search_progress* progress_;
    bool answer_;
};

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_SEARCH_BUDGET_HPP
