// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// Each public header opens with this file and closes with end_header.ipp. In between, the macros
// `min` and `max` of <windows.h> are set aside. The pairs nest, so there is no include guard.

#include <boost_outerplanar/detail/config.hpp>

#pragma push_macro("min")
#pragma push_macro("max")
#undef min
#undef max
