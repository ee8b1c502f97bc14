// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_DOCUMENT_BUILDER_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_DOCUMENT_BUILDER_HPP

#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/name_index.hpp>
#include <boost_outerplanar/io/graph_document.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>

namespace boost_outerplanar::detail::io::read {

/// Fills a document within the limits, and finds its vertices by name. Each `offset` is the place
/// in the text that an error would name.
class document_builder {
public:
    document_builder(graph_document& graph, graph_text& text, std::size_t offset)
        : graph_(graph), text_(text), limits_(text.options().limits), by_name_(graph) {
        info().line = text.line_at(offset);
    }

    graph_document& graph() { return graph_; }
    document_info& info() { return graph_[boost::graph_bundle]; }

    std::optional<std::size_t> find_vertex(const std::string& name) const {
        return by_name_.find(name);
    }

    /// The vertex of that name, and whether it is new.
    std::pair<std::size_t, bool> vertex(std::size_t offset, const std::string& name,
                                        bool is_number) {
        if (const auto known = by_name_.find(name)) return {*known, false};
        require_within(text_, offset, num_vertices(graph_) + 1, limits_.vertices, "vertices");
        const std::size_t added = add_vertex(graph_);
        graph_[added].name = name;
        graph_[added].name_is_number = is_number;
        by_name_.add(added);
        return {added, true};
    }

    /// For formats that list their vertices: each is declared once, and edges name no others.
    std::size_t declare_vertex(std::size_t offset, const std::string& name, bool is_number) {
        const auto [v, is_new] = vertex(offset, name, is_number);
        if (!is_new) text_.fail(offset, "two nodes have the id " + excerpt(name));
        return v;
    }

    std::size_t declared_vertex(std::size_t offset, const std::string& name) {
        if (const auto v = find_vertex(name)) return *v;
        text_.fail(offset, "an edge ends at " + excerpt(name) + ", but no node has that id");
    }

    document_edge& edge(std::size_t offset, std::size_t source, std::size_t target) {
        const std::size_t index = num_edges(graph_);
        require_within(text_, offset, index + 1, limits_.edges, "edges");
        return graph_[add_edge(source, target, graph_document::edge_property_type(index), graph_)
                          .first];
    }

    /// What an attribute costs, in the bytes of `charge`. The constant stands for its record.
    static std::uint64_t cost_of(std::size_t name_size, std::size_t value_size) {
        return std::uint64_t{64} + name_size + value_size;
    }

    /// Books memory for attributes before it is taken. Defaults and escapes let a short file ask
    /// for a great deal.
    void charge(std::size_t offset, std::uint64_t bytes, std::uint64_t copies = 1) {
        if (copies != 0 && bytes > (limits_.bytes - charged_) / copies) {
            text_.fail(offset, "the attributes take more than the limit of " +
                                   std::to_string(limits_.bytes) + " bytes");
        }
        charged_ += bytes * copies;
    }

    void finish() { info().warnings = text_.take_warnings(); }

    static void require_within(graph_text& text, std::size_t offset, std::uint64_t count,
                               std::size_t limit, const char* things) {
        if (count <= limit) return;
        text.fail(offset, std::string("the graph has more ") + things + " than the limit of " +
                              std::to_string(limit));
    }

private:
    graph_document& graph_;
    graph_text& text_;
    const read_limits& limits_;
    name_index by_name_;
    std::uint64_t charged_ = 0;
};

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_DOCUMENT_BUILDER_HPP
