// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_TEST_SUPPORT_READ_TEXT_HPP
#define BOOST_OUTERPLANAR_TEST_SUPPORT_READ_TEXT_HPP

#include <boost_outerplanar/io/document_embedding.hpp>
#include <boost_outerplanar/io/graph_document.hpp>
#include <boost_outerplanar/io/read_error.hpp>
#include <boost_outerplanar/io/read_options.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstddef>
#include <set>
#include <sstream>
#include <string>
#include <utility>

namespace support {

/// "{colour=red,weight=2}", or nothing for an empty list.
inline std::string described(const boost_outerplanar::attribute_list& attributes) {
    std::string text;
    for (const auto& item : attributes)
        text += (text.empty() ? "{" : ",") + item.name + '=' + item.value;
    return text.empty() ? text : text + '}';
}

/// The vertices and then the edges, as in "a{w=1}@0,0 b@1,0 | a-b{w=2}@5,5".
inline std::string described(const boost_outerplanar::graph_document& g) {
    const auto at = [](const boost_outerplanar::document_point& p) {
        return '@' + p.x + ',' + p.y;
    };
    std::string text;
    for (std::size_t v = 0; v < num_vertices(g); ++v)
        text += g[v].name + described(g[v].attributes) + (g[v].position ? at(*g[v].position) : "") +
                ' ';
    text += '|';
    for (const auto e : boost::make_iterator_range(edges(g))) {
        text +=
            ' ' + g[source(e, g)].name + '-' + g[target(e, g)].name + described(g[e].attributes);
        for (const auto& bend : g[e].bends) text += at(bend);
    }
    return text;
}

/// The neighbours of each vertex in clockwise order, and the outer face, as in "b,c a a | a>b".
inline std::string listed_order(const boost_outerplanar::graph_document& g) {
    const auto listed = boost_outerplanar::embedding_of(g);
    std::string text;
    for (std::size_t v = 0; v < num_vertices(g); ++v) {
        for (const auto& e : listed.order[v])
            text += g[source(e, g) + target(e, g) - v].name +
                    (&e == &listed.order[v].back() ? "" : ",");
        text += ' ';
    }
    const auto& face = listed.outer_face;
    return text + '|' + (face ? ' ' + g[face->root].name + '>' + g[face->next].name : "");
}

/// Whether the listed order of a connected graph without loops has the faces of Euler's formula.
inline bool lists_planar_order(const boost_outerplanar::graph_document& g) {
    const auto order = boost_outerplanar::embedding_of(g).order;
    std::set<std::pair<std::size_t, std::size_t>> seen;  // a vertex, and a place in its order
    std::size_t faces = 0;
    for (std::size_t start = 0; start < order.size(); ++start) {
        for (std::size_t first = 0; first < order[start].size(); ++first) {
            faces += 1 - seen.count({start, first});
            for (std::size_t v = start, place = first; seen.emplace(v, place).second;) {
                const auto e = order[v][place];
                v = source(e, g) + target(e, g) - v;
                const auto entry = std::find(order[v].begin(), order[v].end(), e);
                place = static_cast<std::size_t>(entry + 1 - order[v].begin()) % order[v].size();
            }
        }
    }
    return num_vertices(g) + faces == num_edges(g) + 2;
}

inline std::string repeated(const std::string& piece, std::size_t count) {
    std::string text;
    while (count-- > 0) text += piece;
    return text;
}

/// The fixture of the readers' suites.
template <typename Reader>
struct text_reading {
    boost_outerplanar::read_options options;

    boost_outerplanar::graph_document document(const std::string& text) const {
        std::istringstream in(text);
        return Reader(in, options).only();
    }

    /// Each graph described, with " ?LINE" for each warning, and each error as "!LINE". They are
    /// joined by " ; ".
    std::string read(const std::string& text) const {
        std::istringstream in(text);
        std::string all;
        for (Reader reader(in, options); !reader.done();) {
            if (!all.empty()) all += " ; ";
            try {
                const boost_outerplanar::graph_document g = reader.next();
                all += described(g);
                for (const std::string& warning : g[boost::graph_bundle].warnings)
                    all += " ?" + std::to_string(std::stoul(warning.substr(warning.find(':') + 1)));
            } catch (const boost_outerplanar::read_error& error) {
                all += '!' + std::to_string(error.line());
            }
        }
        return all;
    }

    void reads(const std::string& text, const std::string& expected) const {
        BOOST_TEST_INFO("reading " << text.substr(0, 200));
        BOOST_CHECK_EQUAL(read(text), expected);
    }

    void refuses(const std::string& text, std::size_t line, const std::string& cause) const {
        try {
            document(text);
            BOOST_ERROR("no error for " << text.substr(0, 200));
        } catch (const boost_outerplanar::read_error& error) {
            BOOST_CHECK_MESSAGE(
                error.line() == line && error.cause().find(cause) != std::string::npos,
                "expected line " << line << " and " << cause << ", not " << error.what());
        }
    }
};

}  // namespace support

#endif  // BOOST_OUTERPLANAR_TEST_SUPPORT_READ_TEXT_HPP
