// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_READ_ERROR_HPP
#define BOOST_OUTERPLANAR_IO_READ_ERROR_HPP

#include <boost_outerplanar/io/types/error.hpp>

#endif  // BOOST_OUTERPLANAR_IO_READ_ERROR_HPP
