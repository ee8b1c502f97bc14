// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_TEST_FUZZ_READ_ALL_HPP
#define BOOST_OUTERPLANAR_TEST_FUZZ_READ_ALL_HPP

#include <boost_outerplanar/detail/io/unicode.hpp>
#include <boost_outerplanar/io/document_drawing.hpp>
#include <boost_outerplanar/io/document_embedding.hpp>
#include <boost_outerplanar/io/graph_document.hpp>
#include <boost_outerplanar/io/read_error.hpp>
#include <boost_outerplanar/io/read_options.hpp>

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <set>
#include <sstream>
#include <string>

namespace fuzz {

namespace bo = boost_outerplanar;

inline void require(bool holds, const char* promise) {
    if (holds) return;
    std::fprintf(stderr, "broken promise: %s\n", promise);
    std::abort();
}

inline void check_text(const std::string& text, bool is_number = false) {
    require(bo::detail::io::find_invalid_utf8(text) == std::string::npos, "text is UTF-8");
    require(text.find('\0') == std::string::npos, "text has no NUL");
    require(!is_number || bo::detail::io::is_json_number(text), "a number is one of JSON");
}

inline void check_attributes(const bo::attribute_list& attributes) {
    for (const bo::attribute& item : attributes) {
        check_text(item.name);
        check_text(item.value, item.is_number);
        require(attributes.find(item.name) == &item, "an attribute is found by its name");
    }
}

inline void check_embedding(const bo::graph_document& g) {
    const bo::document_embedding embedding = bo::embedding_of(g);
    for (std::size_t v = 0; v < num_vertices(g); ++v) {
        std::multiset<std::size_t> listed;
        std::multiset<std::size_t> own;
        for (const auto& e : embedding.order[v]) listed.insert(get(boost::edge_index, g, e));
        for (const auto e : boost::make_iterator_range(out_edges(v, g)))
            own.insert(get(boost::edge_index, g, e));
        require(listed == own, "a vertex lists exactly its edges");
    }
}

inline void check_drawing(const bo::graph_document& g) {
    try {
        require(bo::drawing_of(g).points.size() == num_vertices(g), "each vertex has a point");
    } catch (const boost::bad_graph& error) {
        check_text(error.what());
    }
}

inline void check_document(const bo::graph_document& g, const bo::read_limits& limits) {
    require(num_vertices(g) <= limits.vertices && num_edges(g) <= limits.edges, "limits hold");
    std::set<std::string> names;
    for (std::size_t v = 0; v < num_vertices(g); ++v) {
        require(names.insert(g[v].name).second, "names differ");
        check_text(g[v].name, g[v].name_is_number);
        check_attributes(g[v].attributes);
        if (const auto& position = g[v].position) {
            check_text(position->x, true);
            check_text(position->y, true);
        }
    }
    std::size_t index = 0;
    for (const auto e : boost::make_iterator_range(edges(g))) {
        require(get(boost::edge_index, g, e) == index++, "edges are numbered in order");
        check_attributes(g[e].attributes);
    }
    check_embedding(g);
    check_drawing(g);
    check_text(g[boost::graph_bundle].name);
    check_attributes(g[boost::graph_bundle].attributes);
    for (const std::string& warning : g[boost::graph_bundle].warnings) check_text(warning);
}

/// Reads every graph. Each must keep the promises of `graph_document`, or else be refused with a
/// `read_error` of one line. Any other exception ends the program.
template <typename Reader>
int read_all(const std::uint8_t* data, std::size_t size) {
    bo::read_options options;
    options.limits = {300, 1000, 100'000, 20};  // within the fuzzer's reach
    options.header = static_cast<bo::header_row>(size % 3);
    std::istringstream in(std::string(data, data + size));
    Reader reader(in, options);
    std::size_t results = 0;
    for (; !reader.done(); ++results) {
        require(results <= size, "the reader moves on");
        try {
            check_document(reader.next(), options.limits);
        } catch (const bo::read_error& error) {
            check_text(error.what());
            require(error.cause().find('\n') == std::string::npos, "an error is one line");
            require(error.line() <= size, "an error's line exists");
        }
    }
    require(results > 0, "there is a graph or an error");
    return 0;
}

}  // namespace fuzz

#endif  // BOOST_OUTERPLANAR_TEST_FUZZ_READ_ALL_HPP
