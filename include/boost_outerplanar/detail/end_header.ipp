// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// Brings back the macros that begin_header.ipp has set aside.

#pragma pop_macro("max")
#pragma pop_macro("min")
