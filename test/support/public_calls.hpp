// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_TEST_SUPPORT_PUBLIC_CALLS_HPP
#define BOOST_OUTERPLANAR_TEST_SUPPORT_PUBLIC_CALLS_HPP

// Every public algorithm, ready to run on a graph: for the test of threads and for the benchmark.

#include "graphs.hpp"

#include <boost_outerplanar/outerplanar.hpp>

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <iterator>
#include <random>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace support {

/// What a call asks of its graph.
enum class graph_class {
    planar,
    connected_planar,
    not_outerplanar,
    outerplanar,
    maximal_outerplanar,
    forest
};

/// The inputs and results of one call. Only the maps that it uses take up memory.
struct call_data {
    explicit call_data(const graph& input) : g(input) {}

    const graph& g;
    graph augmented;
    embedding around;
    std::vector<int> layers;
    std::vector<std::pair<int, int>> spans;
    std::vector<int> edge_numbers;
    std::vector<boost_outerplanar::point<>> points;
    std::vector<boost_outerplanar::point<boost::multiprecision::cpp_int>> long_points;
    std::vector<std::vector<boost_outerplanar::point<>>> bends;
    std::vector<boost_outerplanar::rectangle<>> rectangles;
    std::vector<boost_outerplanar::page_box> boxes;
    std::vector<std::vector<boost_outerplanar::point<double>>> routes;
    std::vector<vertex> listed_vertices;
    std::vector<edge> listed_edges;
    double answer = 0;

    template <typename Index, typename Value>
    auto by(Index index, std::vector<Value>& values) const {
        return boost::make_iterator_property_map(values.begin(), get(index, g));
    }

    template <typename Number>
    void keep(Number value) {
        answer = static_cast<double>(value);
    }

    auto layer_map() { return by(boost::vertex_index, layers); }
    auto span_map() { return by(boost::vertex_index, spans); }
    auto edge_map() { return by(boost::edge_index, edge_numbers); }
    auto bends_map() { return by(boost::edge_index, bends); }
};

struct public_call {
    std::string name;
    graph_class input;
    void (*prepare)(call_data&);  ///< makes the inputs, and room for the results
    void (*run)(call_data&);
};

namespace calls {

namespace bo = boost_outerplanar;

/// A check that says no may have stopped early, and would not be a fair measurement.
inline void require(bool holds) {
    if (!holds) throw std::logic_error("a check that should pass has failed");
}

inline auto unit_weights() { return boost::static_property_map<double>(1); }

inline void nothing(call_data& /*d*/) {}

inline void room_for_embedding(call_data& d) { d.around.resize(num_vertices(d.g)); }

inline void room_for_layers(call_data& d) {
    d.layers.resize(num_vertices(d.g));
    d.spans.resize(num_vertices(d.g));
    d.edge_numbers.resize(num_edges(d.g));
}

inline void room_for_points(call_data& d) {
    d.points.resize(num_vertices(d.g));
    d.bends.resize(num_edges(d.g));
}

inline void room_for_tree(call_data& d) {
    room_for_embedding(d);
    d.listed_vertices.resize(num_vertices(d.g));
}

inline void room_for_rectangles(call_data& d) { d.rectangles.resize(num_vertices(d.g)); }

inline void an_obstruction(call_data& d) {
    bo::outerplanar_obstruction(d.g, std::back_inserter(d.listed_edges));
}

inline void an_embedding(call_data& d) {
    room_for_layers(d);
    room_for_embedding(d);
    require(bo::outerplanar_embedding(d.g, d.around.data()));
}

inline void an_embedded_copy(call_data& d) {
    d.augmented = d.g;
    room_for_embedding(d);
    require(bo::outerplanar_embedding(d.augmented, d.around.data()));
}

inline void a_layered_drawing(call_data& d) {
    room_for_layers(d);
    room_for_points(d);
    d.long_points.resize(num_vertices(d.g));
    bo::layered_drawing(d.g, d.layer_map(), d.span_map(), d.edge_map());
}

inline void a_polyline_drawing(call_data& d) {
    a_layered_drawing(d);
    bo::polyline_drawing(d.g, d.layer_map(), d.span_map(), d.edge_map(), d.points.data(),
                         d.bends_map());
}

inline void room_on_a_page(call_data& d) {
    a_polyline_drawing(d);
    d.boxes.resize(num_vertices(d.g));
    d.routes.resize(num_edges(d.g));
}

inline void a_monotone_drawing(call_data& d) {
    room_for_points(d);
    room_for_tree(d);
    bo::monotone_drawing(d.g, d.points.data(), get(boost::vertex_index, d.g),
                         bo::record_monotone_tree(d.listed_vertices.data()));
}

inline void read_drawn_embedding(call_data& d) {
    bo::embedding_of_drawing(d.g, d.points.data(), d.bends_map(), d.around.data());
}

inline void a_drawing_to_read(call_data& d) {
    a_polyline_drawing(d);
    room_for_embedding(d);
}

inline void a_drawn_embedding(call_data& d) {
    a_drawing_to_read(d);
    read_drawn_embedding(d);
}

inline void some_rectangles(call_data& d) {
    room_for_rectangles(d);
    bo::rectangle_representation(d.g, unit_weights(), d.rectangles.data());
}

inline std::vector<public_call> on_structure() {
    return {
        {"is_outerplanar", graph_class::outerplanar, nothing,
         [](call_data& d) { require(bo::is_outerplanar(d.g)); }},
        {"outerplanar_embedding", graph_class::outerplanar, room_for_embedding,
         [](call_data& d) { require(bo::outerplanar_embedding(d.g, d.around.data())); }},
        {"outerplanar_obstruction", graph_class::not_outerplanar, nothing, an_obstruction},
        {"is_outerplanar_obstruction", graph_class::not_outerplanar, an_obstruction,
         [](call_data& d) {
             require(
                 bo::is_outerplanar_obstruction(d.g, d.listed_edges.begin(), d.listed_edges.end()));
         }},
        {"make_maximal_outerplanar", graph_class::outerplanar, an_embedded_copy,
         [](call_data& d) { bo::make_maximal_outerplanar(d.augmented, d.around.data()); }},
        {"dual_tree", graph_class::maximal_outerplanar, an_embedding,
         [](call_data& d) { d.keep(num_edges(bo::dual_tree(d.g, d.around.data()))); }},
        {"umbrella_depth", graph_class::maximal_outerplanar, an_embedding,
         [](call_data& d) { d.keep(bo::umbrella_depth(d.g, d.around.data(), d.edge_map())); }},
        {"umbrella_system", graph_class::maximal_outerplanar, an_embedding,
         [](call_data& d) { d.keep(bo::umbrella_system(d.g, d.around.data(), d.layer_map())); }},
        {"uniform_triangulation", graph_class::maximal_outerplanar, nothing,
         [](call_data& d) {
             std::mt19937 random(1);
             d.keep(bo::uniform_triangulation(num_vertices(d.g), random).edges.back().first);
         }},
    };
}

inline std::vector<public_call> on_trees() {
    return {
        {"tree_pathwidth", graph_class::forest, nothing,
         [](call_data& d) { d.keep(bo::tree_pathwidth(d.g)); }},
        {"main_path", graph_class::forest, nothing,
         [](call_data& d) { d.keep(bo::main_path(d.g, std::back_inserter(d.listed_vertices))); }},
        {"path_decomposition", graph_class::forest, room_for_layers,
         [](call_data& d) { d.keep(bo::path_decomposition(d.g, d.span_map())); }},
        {"rooted_pathwidth", graph_class::forest, room_for_layers,
         [](call_data& d) { d.keep(bo::rooted_pathwidth(d.g, 0, d.layer_map())); }},
        {"good_spanning_tree", graph_class::connected_planar, room_for_tree,
         [](call_data& d) {
             d.keep(bo::good_spanning_tree(d.g, d.listed_vertices.data(), d.around.data()));
         }},
    };
}

inline std::vector<public_call> on_layers() {
    return {
        {"umbrella_drawing", graph_class::outerplanar, room_for_layers,
         [](call_data& d) {
             d.keep(bo::umbrella_drawing(d.g, d.layer_map(), d.span_map(), d.edge_map()).height);
         }},
        {"layered_drawing", graph_class::planar, room_for_layers,
         [](call_data& d) {
             d.keep(bo::layered_drawing(d.g, d.layer_map(), d.span_map(), d.edge_map()).height);
         }},
        {"umbrella_drawing_with_embedding", graph_class::outerplanar, an_embedding,
         [](call_data& d) {
             d.keep(bo::umbrella_drawing(d.g, d.around.data(), d.layer_map(), d.span_map(),
                                         d.edge_map())
                        .height);
         }},
        {"layered_drawing_with_embedding", graph_class::outerplanar, an_embedding,
         [](call_data& d) {
             d.keep(bo::layered_drawing(d.g, d.around.data(), d.layer_map(), d.span_map(),
                                        d.edge_map())
                        .height);
         }},
        {"pathwidth_drawing", graph_class::outerplanar, room_for_layers,
         [](call_data& d) {
             d.keep(bo::pathwidth_drawing(d.g, d.layer_map(), d.span_map(), d.edge_map()).height);
         }},
        {"minimum_height_drawing", graph_class::planar, room_for_layers,
         [](call_data& d) {
             bo::search_budget budget;
             budget.work = 100 * num_vertices(d.g);
             d.keep(
                 bo::minimum_height_drawing(d.g, budget, d.layer_map(), d.span_map(), d.edge_map())
                     .work);
         }},
        {"embedded_drawing", graph_class::planar, a_drawn_embedding,
         [](call_data& d) {
             d.keep(bo::embedded_drawing(d.g, d.around.data(), d.layer_map(), d.span_map(),
                                         d.edge_map())
                        .height);
         }},
        {"is_visibility_drawing", graph_class::planar, a_layered_drawing,
         [](call_data& d) {
             require(bo::is_visibility_drawing(d.g, d.layer_map(), d.span_map(), d.edge_map()));
         }},
        {"polyline_drawing", graph_class::planar, a_layered_drawing,
         [](call_data& d) {
             d.keep(bo::polyline_drawing(d.g, d.layer_map(), d.span_map(), d.edge_map(),
                                         d.points.data(), d.bends_map())
                        .width);
         }},
        {"straight_line_drawing", graph_class::planar, a_layered_drawing,
         [](call_data& d) {
             d.keep(bo::straight_line_drawing(d.g, d.layer_map(), d.span_map(), d.edge_map(),
                                              d.long_points.data())
                        .height);
         }},
    };
}

inline std::vector<public_call> on_geometry() {
    return {
        {"embedded_pathwidth_drawing", graph_class::outerplanar, room_for_points,
         [](call_data& d) {
             d.keep(bo::embedded_pathwidth_drawing(d.g, d.points.data(), d.bends_map()).height);
         }},
        {"uniform_length_drawing", graph_class::planar, room_for_points,
         [](call_data& d) {
             bo::uniform_length_limits limits;
             limits.effort = 0.01;
             d.keep(bo::uniform_length_drawing(d.g, limits, d.points.data(), d.bends_map()).ratio);
         }},
        {"small_area_drawing", graph_class::planar, room_for_points,
         [](call_data& d) { d.keep(bo::small_area_drawing(d.g, d.points.data()).width); }},
        {"uniform_tree_drawing", graph_class::forest, room_for_points,
         [](call_data& d) { d.keep(bo::uniform_tree_drawing(d.g, d.points.data()).ratio); }},
        {"is_planar_drawing", graph_class::planar, a_polyline_drawing,
         [](call_data& d) { require(bo::is_planar_drawing(d.g, d.points.data(), d.bends_map())); }},
        {"embedding_of_drawing", graph_class::planar, a_drawing_to_read, read_drawn_embedding},
        {"edge_length_ratio", graph_class::planar, a_polyline_drawing,
         [](call_data& d) { d.keep(bo::edge_length_ratio(d.g, d.points.data(), d.bends_map())); }},
        {"monotone_drawing", graph_class::connected_planar, room_for_points,
         [](call_data& d) { d.keep(bo::monotone_drawing(d.g, d.points.data()).inner_vertices); }},
        {"is_monotone_drawing", graph_class::connected_planar, a_monotone_drawing,
         [](call_data& d) { require(bo::is_monotone_drawing(d.g, d.points.data())); }},
        {"is_monotone_tree_drawing", graph_class::connected_planar, a_monotone_drawing,
         [](call_data& d) {
             require(bo::is_monotone_tree_drawing(d.g, d.points.data(), d.listed_vertices.data()));
         }},
        {"rectangle_representation", graph_class::outerplanar, room_for_rectangles,
         [](call_data& d) {
             d.keep(bo::rectangle_representation(d.g, unit_weights(), d.rectangles.data()).width);
         }},
        {"is_rectangle_representation", graph_class::outerplanar, some_rectangles,
         [](call_data& d) {
             require(bo::is_rectangle_representation(d.g, unit_weights(), d.rectangles.data()));
         }},
    };
}

inline auto box_sizes() { return boost::static_property_map<bo::page_size>({30, 20}); }

inline std::vector<public_call> on_pages() {
    return {
        {"visibility_page", graph_class::planar, room_on_a_page,
         [](call_data& d) {
             d.keep(bo::visibility_page(d.g, d.layer_map(), d.span_map(), d.edge_map(), box_sizes(),
                                        {}, d.boxes.data(), d.by(boost::edge_index, d.routes))
                        .width);
         }},
        {"polyline_page", graph_class::planar, room_on_a_page,
         [](call_data& d) {
             d.keep(bo::polyline_page(d.g, d.points.data(), d.bends_map(), box_sizes(), {},
                                      d.boxes.data(), d.by(boost::edge_index, d.routes))
                        .width);
         }},
    };
}

}  // namespace calls

inline std::vector<public_call> public_calls() {
    std::vector<public_call> all;
    for (const auto& group : {calls::on_structure(), calls::on_trees(), calls::on_layers(),
                              calls::on_geometry(), calls::on_pages()})
        all.insert(all.end(), group.begin(), group.end());
    return all;
}

}  // namespace support

#endif  // BOOST_OUTERPLANAR_TEST_SUPPORT_PUBLIC_CALLS_HPP
