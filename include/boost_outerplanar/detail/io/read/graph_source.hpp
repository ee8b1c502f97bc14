// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPH_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPH_SOURCE_HPP

#include <boost_outerplanar/detail/config.hpp>
#include <boost_outerplanar/io/types/document.hpp>
#include <boost_outerplanar/io/types/options.hpp>

namespace boost_outerplanar::detail::io::read {

/// The graphs of one input in one format. Either call may throw `read_error`, but only after it has
/// moved on: past the faulty graph, or else to the end of the input.
class graph_source {
public:
    graph_source() = default;
    graph_source(const graph_source&) = delete;
    graph_source& operator=(const graph_source&) = delete;
    virtual ~graph_source() = default;

    virtual input_format format() const = 0;

    /// Skips to the next graph, and returns whether there is one.
    virtual bool find_graph() = 0;

    /// Reads the graph that was found.
    virtual graph_document read_graph() = 0;
};

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPH_SOURCE_HPP
