// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_DRAW_HPP
#define BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_DRAW_HPP

// From a graph to its picture. The work is spread over several files so that they compile apart.

#include "console.hpp"
#include "embedding.hpp"
#include "options.hpp"

#include <boost_outerplanar/drawing_result.hpp>
#include <boost_outerplanar/io/graph_document.hpp>
#include <boost_outerplanar/io/picture.hpp>
#include <boost_outerplanar/point.hpp>

#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace outerplanar_draw {

using graph = bo::graph_document;

/// What the summary says of one graph.
struct figures {
    std::string remarks;
    std::optional<bo::drawing_result> layers;
    std::optional<double> ratio;
};

struct drawing {
    explicit drawing(bo::picture drawn, bool outerplanar) : picture(std::move(drawn)) {
        picture.set_fact("outerplanar", outerplanar);
        if (!outerplanar) measured.remarks = "not outerplanar; ";
    }

    bo::picture picture;
    figures measured;
    std::vector<std::string> warnings;
};

template <typename Value>
auto edge_map(const graph& g, std::vector<Value>& values) {
    return boost::make_iterator_property_map(values.data(), get(boost::edge_index, g));
}

/// Room for a poly-line drawing.
template <typename Coordinate = std::int64_t>
struct route_maps {
    explicit route_maps(const graph& g) : points(num_vertices(g)), bends(num_edges(g)) {}

    std::vector<bo::point<Coordinate>> points;
    std::vector<std::vector<bo::point<Coordinate>>> bends;
};

/// A flat visibility representation, with what its method said of it.
struct layer_maps {
    explicit layer_maps(const graph& g)
        : layers(num_vertices(g)), spans(num_vertices(g)), columns(num_edges(g)) {}

    std::vector<unsigned> layers;
    std::vector<std::pair<unsigned, unsigned>> spans;
    std::vector<unsigned> columns;
    bool shows_kept_embedding = false;
    bo::drawing_result result;
    std::vector<std::pair<const char*, std::size_t>> facts;
};

/// Draws `g` as the options say. Throws a `boost::bad_graph` if that cannot be done.
drawing draw(const graph& g, const options& wanted, console& terminal);

// methods.cpp
layer_maps run_method(const graph& g, const options& wanted, console& terminal,
                      const std::optional<wanted_embedding>& embedding = {});

// layered_styles.cpp
drawing draw_on_layers(const graph& g, layer_maps& maps, drawing_style style);
drawing draw_kept_polylines(const graph& g, const wanted_embedding& embedding);
drawing draw_all_outside(const graph& g);
drawing draw_small_area(const graph& g);

// show_method.cpp
drawing draw_showing_umbrellas(const graph& g, const options& wanted, console& terminal);

// other_styles.cpp
drawing draw_monotone(const graph& g);
drawing draw_rectangles(const graph& g, const std::optional<std::string>& weight);
drawing draw_uniform(const graph& g, const options& wanted,
                     const std::optional<wanted_embedding>& embedding);

}  // namespace outerplanar_draw

#endif  // BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_DRAW_HPP
