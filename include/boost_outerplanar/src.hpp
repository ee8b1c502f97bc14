// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_SRC_HPP
#define BOOST_OUTERPLANAR_SRC_HPP

// The core of the library, to be compiled once. Include this header in one source file, and define
// BOOST_OUTERPLANAR_SEPARATE_COMPILATION in all that use the library.

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#if defined(BOOST_OUTERPLANAR_DETAIL_CONFIG_HPP)
#error "define BOOST_OUTERPLANAR_SEPARATE_COMPILATION, or include src.hpp before the other headers"
#endif
#define BOOST_OUTERPLANAR_SEPARATE_COMPILATION
#endif

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/core/checks.ipp>
#include <boost_outerplanar/detail/core/exact.ipp>
#include <boost_outerplanar/detail/core/fractions.ipp>
#include <boost_outerplanar/detail/core/kept.ipp>
#include <boost_outerplanar/detail/core/layers.ipp>
#include <boost_outerplanar/detail/core/maximal.ipp>
#include <boost_outerplanar/detail/core/monotone.ipp>
#include <boost_outerplanar/detail/core/outerplanarity.ipp>
#include <boost_outerplanar/detail/core/page.ipp>
#include <boost_outerplanar/detail/core/planarity.ipp>
#include <boost_outerplanar/detail/core/polylines.ipp>
#include <boost_outerplanar/detail/core/rectangles.ipp>
#include <boost_outerplanar/detail/core/small_area.ipp>
#include <boost_outerplanar/detail/core/straight.ipp>
#include <boost_outerplanar/detail/core/textbook.ipp>
#include <boost_outerplanar/detail/core/trees.ipp>
#include <boost_outerplanar/detail/core/uniform.ipp>

// The closing counterpart of begin_header.ipp.
#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_SRC_HPP
