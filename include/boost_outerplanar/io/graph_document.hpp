// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_GRAPH_DOCUMENT_HPP
#define BOOST_OUTERPLANAR_IO_GRAPH_DOCUMENT_HPP

#include <boost_outerplanar/io/types/document.hpp>

#endif  // BOOST_OUTERPLANAR_IO_GRAPH_DOCUMENT_HPP
