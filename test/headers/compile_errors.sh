#!/usr/bin/env bash
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
#
# The first error for a wrong argument names the parameter, and says what it must be.

# shellcheck source=common.bash
. "$(dirname "$0")/common.bash"

cat >given.hpp <<'END'
#define BOOST_OUTERPLANAR_SEPARATE_COMPILATION
#include <boost_outerplanar/outerplanar.hpp>

using namespace boost_outerplanar;
struct city { int layer; };
using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, city>;
extern graph g;
extern const graph constant;
extern std::vector<int> numbers;
extern std::vector<point<>> points;
extern std::vector<std::vector<point<>>> bends;
extern std::vector<std::vector<graph::edge_descriptor>> lists;
extern std::pair<int, int>* spans;
extern boost::static_property_map<int> ones;
extern boost::dummy_property_map dummy;
extern boost::identity_property_map ids;
struct idle {};
inline void right() { layered_drawing(g, get(&city::layer, g), spans, dummy, ids); }
END
[[ $("${compiler[@]}" --version) != *clang* ]] || compiler+=(-fpch-instantiate-templates)
"${compiler[@]}" -std=c++17 "-I$include" -x c++-header given.hpp -o given.hpp.gch

# first_error CALL TEXT
first_error() {
    echo "void f() { $1; }" | parse -include given.hpp -Wfatal-errors 2>errors && fail "$1 compiles"
    grep -m1 'error: ' errors | grep -qF -- "$2" || fail "$1: $(grep -m1 'error: ' errors)"
}

writable="must be a writable property map from each"
readable="must be a readable property map from each"

# A container by itself.
first_error 'layered_drawing(g, numbers, spans, dummy)' "layer_map $writable vertex to a number"
first_error 'straight_line_drawing(g, points)' "point_map $writable vertex to a point"
first_error 'is_planar_drawing(g, points)' "point_map $readable vertex to a point"
first_error 'is_planar_drawing(g, points.data(), bends)' "bends_map or index"
first_error 'is_outerplanar(g, numbers)' "index $readable vertex to an integer"
first_error 'outerplanar_embedding(g, lists)' "embedding $writable vertex to a list of edges"
first_error 'good_spanning_tree(g, numbers, dummy)' "predecessor_map $writable vertex"
first_error 'good_spanning_tree(g, dummy, lists)' "tree_embedding $writable vertex"
first_error 'rectangle_representation(g, numbers, dummy)' "weight_map $readable vertex"
first_error 'umbrella_system(g, numbers)' "umbrella_map $writable vertex of the dual tree"
first_error 'rooted_pathwidth(g, 0, numbers)' "width_map $writable vertex"

# A pointer, or a map of the vertices, for edges.
first_error 'umbrella_drawing(g, dummy, spans, numbers.data())' "column_map $writable edge"
first_error 'umbrella_depth(g, get(&city::layer, g))' "depth_map $writable edge"
first_error 'polyline_drawing(g, dummy, bends.data())' "bends_map $writable edge"
first_error 'edge_length_ratio(g, points.data(), bends.data())' "bends_map $readable edge"

# The wrong values, or the wrong direction.
first_error 'pathwidth_drawing(g, dummy, numbers.data(), dummy)' "span_map $writable vertex to a pair"
first_error 'monotone_drawing(g, spans)' "point_map $writable vertex to a point"
first_error 'rectangle_representation(g, ones, spans)' "rectangle_map $writable vertex to a struct"
first_error 'path_decomposition(g, ones)' "interval_map $writable"
first_error 'layered_drawing(constant, get(&city::layer, constant), spans, dummy)' "layer_map $writable"
first_error 'is_visibility_drawing(g, ones, spans, dummy)' "column_map $readable edge"
first_error 'layered_drawing(g, spans, dummy, dummy, dummy, ids)' "embedding must be a property map"

# A form that the call lacks.
first_error 'umbrella_drawing(g, keep_embedding(lists.data()), dummy, dummy, dummy)' "does not take keep_embedding"

# A visitor without its events.
first_error 'BOOST_CONCEPT_ASSERT((AddEdgeVisitorConcept<idle, graph>))' visit_vertex_pair
first_error 'BOOST_CONCEPT_ASSERT((UmbrellaVisitorConcept<idle, graph>))' start_umbrella
first_error 'BOOST_CONCEPT_ASSERT((MonotoneVisitorConcept<idle, graph>))' root_vertex
first_error 'BOOST_CONCEPT_ASSERT((SearchVisitorConcept<idle, graph>))' keep_searching
