// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_PLANAR_CODE_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_PLANAR_CODE_SOURCE_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/graph_source.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read::planar_code {

/// For each vertex, its neighbours in clockwise order, counted from 0.
using neighbour_lists = std::vector<std::vector<std::size_t>>;

/// Joins the two mentions of each edge, and keeps their order as `clockwise_edges`.
///
/// Parallel edges between u < v come round the two in opposite directions. The code does not say
/// where to begin, but plantri numbers breadth first. So if u is the least neighbour of v, the
/// first mentions belong together. If not, the least neighbours of u and of v are joined through
/// earlier vertices, and lie between the same two parallel edges.
class edge_matcher {
public:
    edge_matcher(graph_text& text, document_builder& builder, const neighbour_lists& lists)
        : text_(text), builder_(builder), lists_(lists), order_(lists) {}

    void run() {
        std::vector<mention> all;
        for (std::size_t v = 0; v < lists_.size(); ++v) {
            const std::vector<std::size_t>& list = lists_[v];
            const auto least =
                static_cast<std::size_t>(std::min_element(list.begin(), list.end()) - list.begin());
            least_.push_back(least);
            for (std::size_t place = 0; place < list.size(); ++place)
                all.emplace_back(std::min(v, list[place]), std::max(v, list[place]), v, place);
        }
        std::sort(all.begin(), all.end());
        for (auto next = all.begin(); next != all.end();) {
            const std::size_t u = std::get<0>(*next);
            const std::size_t v = std::get<1>(*next);
            std::array<std::vector<std::size_t>, 2> places;
            for (; next != all.end() && std::get<0>(*next) == u && std::get<1>(*next) == v; ++next)
                places[std::get<2>(*next) == u ? 0 : 1].push_back(std::get<3>(*next));
            join(u, v, places[0], places[1]);
        }
        for (std::vector<std::size_t>& list : order_)
            list.erase(std::remove(list.begin(), list.end(), loop), list.end());
        builder_.info().clockwise_edges = std::move(order_);
    }

private:
    /// The lower end, the higher end, the end that lists the edge, and the place in its list.
    using mention = std::tuple<std::size_t, std::size_t, std::size_t, std::size_t>;

    static constexpr std::size_t loop = ~std::size_t{0};

    void join(std::size_t u, std::size_t v, std::vector<std::size_t>& at_u,
              std::vector<std::size_t>& at_v) {
        if (u == v ? at_u.size() % 2 != 0 : at_u.size() != at_v.size()) {
            text_.fail(0, "the vertices " + std::to_string(u + 1) + " and " +
                              std::to_string(v + 1) + " do not list each other equally often");
        }
        if (u == v) {
            for (const std::size_t place : at_u) order_[u][place] = loop;
            for (std::size_t i = 0; i < at_u.size(); i += 2) builder_.edge(0, u, u);
            return;
        }
        if (lists_[v][least_[v]] == u) {
            std::reverse(at_v.begin() + 1, at_v.end());
        } else {
            std::rotate(at_u.begin(), std::lower_bound(at_u.begin(), at_u.end(), least_[u]),
                        at_u.end());
            std::rotate(at_v.begin(), std::lower_bound(at_v.begin(), at_v.end(), least_[v]),
                        at_v.end());
            std::reverse(at_v.begin(), at_v.end());
        }
        for (std::size_t i = 0; i < at_u.size(); ++i) {
            order_[u][at_u[i]] = order_[v][at_v[i]] = num_edges(builder_.graph());
            builder_.edge(0, u, v);
        }
    }

    graph_text& text_;
    document_builder& builder_;
    const neighbour_lists& lists_;
    std::vector<std::vector<std::size_t>> order_;
    std::vector<std::size_t> least_;  // the first place of each vertex's least neighbour
};

/// The binary format of plantri. A graph is its number of vertices, and for each vertex its
/// neighbours from 1 and then a zero. Each number is a byte, or two after a first byte of zero.
/// There are no lines, so errors give the number of the graph.
class source : public graph_source {
public:
    explicit source(text_input& input) : input_(input) { input.set_binary(); }

    input_format format() const override { return input_format::planar_code; }

    /// Files that were joined end to end have a header each. No graph begins as a header does,
    /// since its first neighbours would exceed its number of vertices.
    bool find_graph() override {
        while (input_.peek(1) == ">" && input_.peek(3) == ">>p") skip_header();
        return !input_.peek(1).empty();
    }

    graph_document read_graph() override {
        graph_text text(input_.options(), ++count_);
        const neighbour_lists lists = read_lists();
        text.require_vertices(0, lists.size());
        graph_document graph(lists.size());
        document_builder builder(graph, text, 0);
        builder.number_vertices(1);
        edge_matcher(text, builder, lists).run();
        return graph;
    }

private:
    enum class unit { byte, little_endian, big_endian };

    void skip_header() {
        for (const auto& [header, stated] :
             {std::pair<std::string_view, std::optional<unit>>{">>planar_code<<", std::nullopt},
              {">>planar_code le<<", unit::little_endian},
              {">>planar_code be<<", unit::big_endian}}) {
            if (input_.peek(header.size()) != header) continue;
            wide_unit_ = stated;
            return input_.skip(header.size());
        }
        input_.fail(count_ + 1,
                    "expected the header >>planar_code<<, but found " + excerpt(input_.peek(20)));
    }

    /// Without a header to say so, the order of two bytes is that of the machine that wrote them.
    /// It is taken to be the one in which the first neighbour exists, or else is smaller.
    unit unit_of_graph() {
        if (input_.peek(1)[0] != '\0') return unit::byte;
        if (wide_unit_) return *wide_unit_;
        const std::string_view start = input_.peek(5);
        if (start.size() < 5) return unit::big_endian;
        const auto rank = [&](unit each) {
            const std::size_t size = number_in(start.substr(1, 2), each);
            const std::size_t neighbour = number_in(start.substr(3, 2), each);
            return std::tuple(neighbour > size, neighbour, size);
        };
        return rank(unit::little_endian) < rank(unit::big_endian) ? unit::little_endian
                                                                  : unit::big_endian;
    }

    static std::size_t number_in(std::string_view bytes, unit size) {
        const std::size_t first = static_cast<unsigned char>(bytes.front());
        const std::size_t last = static_cast<unsigned char>(bytes.back());
        if (size == unit::byte) return first;
        return size == unit::big_endian ? first << 8 | last : last << 8 | first;
    }

    /// A fault here ends the input, since the next graph cannot be found.
    neighbour_lists read_lists() {
        const unit size = unit_of_graph();
        const std::size_t width = size == unit::byte ? 1 : 2;
        std::size_t at = width - 1;
        const auto take_number = [&] {
            const std::string_view bytes = input_.peek(at += width);
            if (bytes.size() < at) input_.fail(count_, "the file ends within a graph");
            return number_in(bytes.substr(at - width), size);
        };
        neighbour_lists lists(take_number());
        std::size_t mentions = 0;
        for (std::vector<std::size_t>& list : lists) {
            for (std::size_t neighbour = 0; (neighbour = take_number()) != 0;) {
                if (neighbour > lists.size()) {
                    input_.fail(count_, "a graph of " + std::to_string(lists.size()) +
                                            " vertices lists the neighbour " +
                                            std::to_string(neighbour));
                }
                if (++mentions / 2 <= input_.options().limits.edges) list.push_back(neighbour - 1);
            }
        }
        input_.skip(at);
        graph_text(input_.options(), count_).require_edges(0, mentions / 2);
        return lists;
    }

    text_input& input_;
    std::size_t count_ = 0;
    std::optional<unit> wide_unit_;
};

}  // namespace boost_outerplanar::detail::io::read::planar_code

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_PLANAR_CODE_SOURCE_HPP
