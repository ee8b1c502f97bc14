// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_DOCUMENT_BUILDER_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_DOCUMENT_BUILDER_HPP

#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/name_index.hpp>
#include <boost_outerplanar/io/types/document.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace boost_outerplanar::detail::io::read {

/// Fills a document within the limits, and finds its vertices by name. Each `offset` is the place
/// in the text that an error would name.
class document_builder {
public:
    document_builder(graph_document& graph, graph_text& text, std::size_t offset)
        : graph_(graph), text_(text), by_name_(graph), room_(room_for(text)) {
        info().line = text.line_at(offset);
    }

    graph_document& graph() { return graph_; }
    const graph_document& graph() const { return graph_; }
    document_info& info() { return graph_[boost::graph_bundle]; }

    std::optional<std::size_t> find_vertex(std::string_view name) const {
        return by_name_.find(name);
    }

    /// The vertex of that name, and whether it is new.
    std::pair<std::size_t, bool> vertex(std::size_t offset, std::string_view name, bool is_number) {
        if (const auto known = by_name_.find(name)) return {*known, false};
        text_.require_vertices(offset, num_vertices(graph_) + 1);
        const std::size_t added = add_vertex(graph_);
        graph_[added].name = name;
        graph_[added].name_is_number = is_number;
        by_name_.add(added);
        return {added, true};
    }

    /// For formats that list their vertices: each is declared once, and edges name no others.
    std::size_t declare_vertex(std::size_t offset, std::string_view name, bool is_number) {
        const auto [v, is_new] = vertex(offset, name, is_number);
        if (!is_new) text_.fail(offset, "two nodes have the id " + excerpt(name));
        return v;
    }

    std::size_t declared_vertex(std::size_t offset, std::string_view name) {
        if (const auto v = find_vertex(name)) return *v;
        fail_undeclared(offset, name);
    }

    [[noreturn]] void fail_undeclared(std::size_t offset, std::string_view name) {
        text_.fail(offset, "an edge ends at " + excerpt(name) + ", but no node has that id");
    }

    /// For formats that only count their vertices, in a graph that was made with them all. They
    /// cannot be found by name.
    void number_vertices(std::size_t first) {
        for (std::size_t v = 0; v < num_vertices(graph_); ++v) {
            graph_[v].name = std::to_string(first + v);
            graph_[v].name_is_number = true;
        }
    }

    document_edge& edge(std::size_t offset, std::size_t source, std::size_t target) {
        const std::size_t index = num_edges(graph_);
        text_.require_edges(offset, index + 1);
        return graph_[add_edge(source, target, graph_document::edge_property_type(index), graph_)
                          .first];
    }

    /// What an attribute costs, in the bytes of `charge`. The constant stands for its record.
    static std::uint64_t cost_of(const attribute& item) {
        return std::uint64_t{64} + item.name.size() + item.value.size();
    }

    template <typename Attributes>
    static std::uint64_t cost_of_all(const Attributes& attributes) {
        std::uint64_t cost = 0;
        for (const attribute& item : attributes) cost += cost_of(item);
        return cost;
    }

    /// Books memory for `things` before it is taken. Defaults and escapes let a short file ask for
    /// a great deal.
    void charge(std::size_t offset, std::uint64_t bytes, std::uint64_t copies = 1,
                const char* things = "the attributes") {
        if (copies == 1 ? bytes > room_ : copies != 0 && bytes > room_ / copies)
            text_.fail_memory(offset, things);
        room_ -= bytes * copies;
    }

    void finish() { info().warnings = text_.take_warnings(); }

private:
    /// The share of each byte of text covers the attributes that a file spells out.
    static std::uint64_t room_for(const graph_text& text) {
        const std::uint64_t share = std::uint64_t{16} * text.view().size();
        return share + std::min<std::uint64_t>(text.options().limits.bytes, ~share);
    }

    graph_document& graph_;
    graph_text& text_;
    name_index by_name_;
    std::uint64_t room_;
};

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_DOCUMENT_BUILDER_HPP
