// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_VERSION_HPP
#define BOOST_OUTERPLANAR_VERSION_HPP

#include <boost/config/helper_macros.hpp>

// The one place that states the version. CMakeLists.txt reads these three lines.
#define BOOST_OUTERPLANAR_VERSION_MAJOR 0
#define BOOST_OUTERPLANAR_VERSION_MINOR 2
#define BOOST_OUTERPLANAR_VERSION_PATCH 0

/// For `#if`, in the form of `BOOST_VERSION`: 1.2.3 is 100203.
#define BOOST_OUTERPLANAR_VERSION                                                       \
    (BOOST_OUTERPLANAR_VERSION_MAJOR * 100000 + BOOST_OUTERPLANAR_VERSION_MINOR * 100 + \
     BOOST_OUTERPLANAR_VERSION_PATCH)

/// As text: "1.2.3".
#define BOOST_OUTERPLANAR_VERSION_STRING                                      \
    BOOST_STRINGIZE(BOOST_OUTERPLANAR_VERSION_MAJOR)                          \
    "." BOOST_STRINGIZE(BOOST_OUTERPLANAR_VERSION_MINOR) "." BOOST_STRINGIZE( \
        BOOST_OUTERPLANAR_VERSION_PATCH)

#endif  // BOOST_OUTERPLANAR_VERSION_HPP
