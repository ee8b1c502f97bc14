// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_READ_OPTIONS_HPP
#define BOOST_OUTERPLANAR_IO_READ_OPTIONS_HPP

#include <boost_outerplanar/io/types/options.hpp>

#endif  // BOOST_OUTERPLANAR_IO_READ_OPTIONS_HPP
