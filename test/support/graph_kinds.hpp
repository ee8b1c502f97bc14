// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_TEST_SUPPORT_GRAPH_KINDS_HPP
#define BOOST_OUTERPLANAR_TEST_SUPPORT_GRAPH_KINDS_HPP

// Runs one generic lambda over a graph in every kind of BGL container:
//
//     support::for_each_graph_kind(g, [](auto& kind) {
//         auto layer = support::vertex_map<int>(kind);
//         auto column = support::edge_map<int>(kind);
//         some_call(kind.g, layer, column, kind.index);
//         BOOST_TEST(layer[kind.vertex[0]] == 0, kind.name);
//     });

#include "graphs.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/labeled_graph.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/graph/undirected_graph.hpp>
#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace support {

/// A copy of a `support::graph` in another container.
template <typename Graph, typename IndexMap>
struct graph_kind {
    using graph_type = Graph;
    using vertex_type = typename boost::graph_traits<Graph>::vertex_descriptor;
    using edge_type = typename boost::graph_traits<Graph>::edge_descriptor;

    const char* name;
    Graph& g;
    IndexMap index;
    std::vector<vertex_type> vertex;  ///< the copy of each vertex of the original

    /// The copies of the original's vertices `a` and `b` must be adjacent.
    edge_type edge_between(std::size_t a, std::size_t b) const {
        const auto [first, last] = edges(g);
        return *std::find_if(first, last, [&](const edge_type& e) {
            return std::minmax({source(e, g), target(e, g)}) == std::minmax({vertex[a], vertex[b]});
        });
    }
};

/// An associative property map that owns its entries; copies share them. It has only `get`, `put`
/// and `[]`, so code that needs anything more of a map fails to compile.
template <typename Key, typename Value>
class associative_map : public boost::put_get_helper<Value&, associative_map<Key, Value>> {
public:
    using key_type = Key;
    using value_type = Value;
    using reference = Value&;
    using category = boost::lvalue_property_map_tag;
    using comparison = std::function<bool(const Key&, const Key&)>;

    explicit associative_map(comparison less)
        : entries_(std::make_shared<std::map<Key, Value, comparison>>(std::move(less))) {}

    Value& operator[](const Key& key) const { return (*entries_)[key]; }

    /// How many keys were read or written.
    std::size_t size() const { return entries_->size(); }

private:
    std::shared_ptr<std::map<Key, Value, comparison>> entries_;
};

template <typename Value, typename Kind>
auto vertex_map(const Kind& /*kind*/) {
    return associative_map<typename Kind::vertex_type, Value>(std::less<>());
}

/// Edges are told apart by their ends, so parallel edges share an entry.
template <typename Value, typename Kind>
auto edge_map(const Kind& kind) {
    using edge_type = typename Kind::edge_type;
    return associative_map<edge_type, Value>([&g = kind.g](const edge_type& e, const edge_type& f) {
        return std::minmax({source(e, g), target(e, g)}) <
               std::minmax({source(f, g), target(f, g)});
    });
}

/// An empty PlanarEmbedding, for `outerplanar_embedding` to fill.
template <typename Kind>
auto embedding_map(const Kind& kind) {
    return vertex_map<std::vector<typename Kind::edge_type>>(kind);
}

namespace kinds {

struct atom {
    std::size_t number = 0;
};

struct bond {
    double length = 1;
};

struct is_odd {
    bool operator()(vertex v) const { return v % 2 == 1; }
};

template <typename Graph, typename IndexMap, typename Visit>
void offer(const char* name, Graph& g, IndexMap index, Visit& visit) {
    graph_kind<Graph, IndexMap> kind{name, g, index, {vertices(g).first, vertices(g).second}};
    std::sort(kind.vertex.begin(), kind.vertex.end(),
              [&](auto v, auto w) { return get(index, v) < get(index, w); });
    visit(kind);
}

/// Copies `original` into the empty `g`, and fills `index`.
template <typename Graph, typename IndexMap>
void fill(const graph& original, Graph& g, IndexMap index) {
    std::vector<typename Graph::vertex_descriptor> copy;
    for (std::size_t v = 0; v < num_vertices(original); ++v) {
        copy.push_back(add_vertex(g));
        put(index, copy.back(), v);
    }
    for (const auto& [a, b] : edges_of(original)) add_edge(copy[a], copy[b], g);
}

/// The kinds that wrap an `adjacency_list`, and number its vertices or edges themselves.
template <typename Visit>
void offer_wrappers(const graph& original, Visit& visit) {
    const std::size_t n = num_vertices(original);
    boost::subgraph<graph> whole(n + 1);  // its vertex 0 is left out, and the others are reversed
    boost::subgraph<graph>& child = whole.create_subgraph();
    for (std::size_t v = n; v > 0; --v) {
        add_vertex(v, child);
        add_edge(0, v, whole);
    }
    for (const auto& [a, b] : edges_of(original)) add_edge(a, b, child);
    offer("subgraph", child, get(boost::vertex_index, child), visit);

    boost::labeled_graph<graph, std::string> labeled;
    for (std::size_t v = 0; v < n; ++v) add_vertex(std::to_string(v), labeled);
    for (const auto& [a, b] : edges_of(original))
        add_edge_by_label(std::to_string(a), std::to_string(b), labeled);
    offer("labeled_graph", labeled, get(boost::vertex_index, labeled), visit);

    boost::undirected_graph<> undirected;
    remove_vertex(add_vertex(undirected), undirected);  // so the indices begin with a gap
    std::vector<void*> copy(n);
    for (void*& v : copy) v = add_vertex(undirected);
    for (const auto& [a, b] : edges_of(original)) add_edge(copy[a], copy[b], undirected);
    offer("undirected_graph", undirected, get(boost::vertex_index, undirected), visit);
}

/// Only if `original` is a `support::grid` or a path. It has each edge in both directions.
template <typename Visit>
void offer_grid_graph(const graph& original, Visit& visit) {
    const std::size_t n = num_vertices(original);
    for (std::size_t rows = 1; rows <= n; ++rows) {
        if (n % rows != 0 || edges_of(grid(rows, n / rows)) != edges_of(original)) continue;
        const boost::grid_graph<2> lattice(boost::array<std::size_t, 2>{{n / rows, rows}});
        return offer("grid_graph", lattice, get(boost::vertex_index, lattice), visit);
    }
}

}  // namespace kinds

/// The undirected kinds to which edges can be added, other than `support::graph` itself. The
/// `setS` graph and the matrix drop parallel edges.
template <typename Visit>
void for_each_mutable_graph_kind(const graph& original, Visit visit) {
    boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS> list;
    const associative_map<void*, std::size_t> external{std::less<>()};
    kinds::fill(original, list, external);
    kinds::offer("listS with an external index", list, external, visit);

    boost::adjacency_list<boost::setS, boost::setS, boost::undirectedS, kinds::atom, kinds::bond>
        set;
    kinds::fill(original, set, get(&kinds::atom::number, set));
    kinds::offer("setS with bundled properties", set, get(&kinds::atom::number, set), visit);

    boost::adjacency_matrix<boost::undirectedS> matrix(num_vertices(original));
    for (const auto& [a, b] : edges_of(original)) add_edge(a, b, matrix);
    kinds::offer("adjacency_matrix", matrix, get(boost::vertex_index, matrix), visit);

    kinds::offer_wrappers(original, visit);
}

/// Those, and the kinds that only calls which leave the graph alone accept.
template <typename Visit>
void for_each_graph_kind(const graph& original, Visit visit) {
    for_each_mutable_graph_kind(original, visit);
    const std::size_t n = num_vertices(original);
    const edge_list ends = edges_of(original);

    graph padded = path(2 * n + 1);  // the even vertices, and so all these edges, are hidden
    for (const auto& [a, b] : ends) add_edge(2 * a + 1, 2 * b + 1, padded);
    const boost::filtered_graph<graph, boost::keep_all, kinds::is_odd> filtered(padded, {}, {});
    kinds::offer("filtered_graph with index gaps", filtered, get(boost::vertex_index, filtered),
                 visit);

    const boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS> directed(ends.begin(),
                                                                                     ends.end(), n);
    kinds::offer("directed", directed, get(boost::vertex_index, directed), visit);

    const boost::compressed_sparse_row_graph<> rows(boost::edges_are_unsorted_multi_pass,
                                                    ends.begin(), ends.end(), n);
    kinds::offer("compressed sparse row", rows, get(boost::vertex_index, rows), visit);

    kinds::offer_grid_graph(original, visit);
}

}  // namespace support

#endif  // BOOST_OUTERPLANAR_TEST_SUPPORT_GRAPH_KINDS_HPP
