// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// Macros that the headers of other platforms define, and that BGL's planar headers survive. Any use
// of one as a name is a syntax error.

#ifndef BOOST_OUTERPLANAR_TEST_HEADERS_PLATFORM_MACROS_HPP
#define BOOST_OUTERPLANAR_TEST_HEADERS_PLATFORM_MACROS_HPP

#include <cstddef>  // GCC's library undefines `min` and `max` here, and Microsoft's does not

// Windows
#define min(a, b) @
#define max(a, b) @
#define near @
#define far @
#define small @
#define hyper @
#define interface @
#define pascal @
#define cdecl @
#define IN @
#define OUT @
#define OPTIONAL @
#define CONST @
#define ERROR @
#define DELETE @

// Qt
#define emit @
#define signals @
#define slots @
#define foreach(variable, container) @
#define forever @

// X11
#define None @
#define Status @
#define Bool @
#define True @
#define False @
#define Success @
#define Above @
#define Below @
#define Always @
#define Opposite @
#define Complex @
#define Convex @
#define Nonconvex @
#define Unsorted @

// macOS
#define check(assertion) @
#define verify(assertion) @
#define require(assertion, label) @
#define nil @
#define Nil @
#define YES @
#define NO @

#endif  // BOOST_OUTERPLANAR_TEST_HEADERS_PLATFORM_MACROS_HPP
