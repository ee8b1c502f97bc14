// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CONFIG_HPP
#define BOOST_OUTERPLANAR_DETAIL_CONFIG_HPP

#if __cplusplus < 201703L && !(defined(_MSVC_LANG) && _MSVC_LANG >= 201703L)
#error "boost_outerplanar needs C++17 or later: compile with -std=c++17 or /std:c++17"
#endif

/// Marks the functions of the core that `src.hpp` can compile once.
#if defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#define BOOST_OUTERPLANAR_DECL
#else
#define BOOST_OUTERPLANAR_DECL inline
#endif

namespace boost_outerplanar::detail {

// Each folder has the namespace of its name. These five hold the words that all later folders use,
// so they need no prefix. Their subfolders do: `outer::dissection`, `umbrella::panels`.
namespace graph {}
namespace geometry {}
namespace layers {}
namespace styles {}
namespace bgl {}

using namespace graph;
using namespace geometry;
using namespace layers;
using namespace styles;
using namespace bgl;

}  // namespace boost_outerplanar::detail

#endif  // BOOST_OUTERPLANAR_DETAIL_CONFIG_HPP
