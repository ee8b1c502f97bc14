// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// Macros that the headers of other platforms define, and that BGL's planar headers survive. Any use
// of one as a name leaves a mark in the preprocessed text.

#ifndef BOOST_OUTERPLANAR_TEST_HEADERS_PLATFORM_MACROS_HPP
#define BOOST_OUTERPLANAR_TEST_HEADERS_PLATFORM_MACROS_HPP

#include <cstddef>  // GCC's library undefines `min` and `max` here, and Microsoft's does not

// Windows
#define min(a, b) PLATFORM_MACRO
#define max(a, b) PLATFORM_MACRO
#define near PLATFORM_MACRO
#define far PLATFORM_MACRO
#define small PLATFORM_MACRO
#define hyper PLATFORM_MACRO
#define interface PLATFORM_MACRO
#define pascal PLATFORM_MACRO
#define cdecl PLATFORM_MACRO
#define IN PLATFORM_MACRO
#define OUT PLATFORM_MACRO
#define OPTIONAL PLATFORM_MACRO
#define CONST PLATFORM_MACRO
#define ERROR PLATFORM_MACRO
#define DELETE PLATFORM_MACRO

// Qt
#define emit PLATFORM_MACRO
#define signals PLATFORM_MACRO
#define slots PLATFORM_MACRO
#define foreach(variable, container) PLATFORM_MACRO
#define forever PLATFORM_MACRO

// X11
#define None PLATFORM_MACRO
#define Status PLATFORM_MACRO
#define Bool PLATFORM_MACRO
#define True PLATFORM_MACRO
#define False PLATFORM_MACRO
#define Success PLATFORM_MACRO
#define Above PLATFORM_MACRO
#define Below PLATFORM_MACRO
#define Always PLATFORM_MACRO
#define Opposite PLATFORM_MACRO
#define Complex PLATFORM_MACRO
#define Convex PLATFORM_MACRO
#define Nonconvex PLATFORM_MACRO
#define Unsorted PLATFORM_MACRO

// macOS
#define check(assertion) PLATFORM_MACRO
#define verify(assertion) PLATFORM_MACRO
#define require(assertion, label) PLATFORM_MACRO
#define nil PLATFORM_MACRO
#define Nil PLATFORM_MACRO
#define YES PLATFORM_MACRO
#define NO PLATFORM_MACRO

#endif  // BOOST_OUTERPLANAR_TEST_HEADERS_PLATFORM_MACROS_HPP
