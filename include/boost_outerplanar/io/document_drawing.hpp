// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_DOCUMENT_DRAWING_HPP
#define BOOST_OUTERPLANAR_IO_DOCUMENT_DRAWING_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/io/find_drawing.hpp>
#include <boost_outerplanar/io/types/document.hpp>
#include <boost_outerplanar/point.hpp>

#include <cstddef>
#include <vector>

namespace boost_outerplanar {

/// The drawing that a file holds. y grows downwards, whichever way it grows in the file.
struct document_drawing {
    std::vector<point<double>> points;              ///< by vertex
    std::vector<std::vector<point<double>>> bends;  ///< by `edge_index`, from source to target
};

/// The positions and bends of a graph that was read from JSON, DOT, GraphML or GML. Curves become
/// poly-lines, and no point follows an equal one. Throws `boost::bad_graph`, which names a vertex
/// without a position or an edge whose points cannot be read. Takes linear time.
inline document_drawing drawing_of(const graph_document& g) {
    const detail::io::drawing_finder finder(g);
    document_drawing drawing;
    for (std::size_t v = 0; v < num_vertices(g); ++v) drawing.points.push_back(finder.position(v));
    drawing.bends.resize(num_edges(g));
    for (const auto e : boost::make_iterator_range(edges(g))) {
        std::vector<point<double>>& bends = drawing.bends[get(boost::edge_index, g, e)];
        for (const point<double>& p : finder.route(e)) {
            if (p != (bends.empty() ? drawing.points[source(e, g)] : bends.back()))
                bends.push_back(p);
        }
        if (!bends.empty() && bends.back() == drawing.points[target(e, g)]) bends.pop_back();
    }
    return drawing;
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_DOCUMENT_DRAWING_HPP
