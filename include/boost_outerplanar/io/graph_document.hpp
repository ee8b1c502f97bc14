// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_GRAPH_DOCUMENT_HPP
#define BOOST_OUTERPLANAR_IO_GRAPH_DOCUMENT_HPP

#include <boost_outerplanar/detail/io/read/numerals.hpp>
#include <boost_outerplanar/point.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// What the readers return. All text is valid UTF-8, with the escapes of its format resolved.

namespace boost_outerplanar {

struct attribute {
    std::string name;
    std::string value;

    /// Whether the file gave a number and not a text. Then `value` is a valid JSON number.
    bool is_number = false;
};

/// The attributes of a vertex, an edge or a graph. It is a range, sorted by name.
class attribute_list {
public:
    using const_iterator = std::vector<attribute>::const_iterator;

    attribute_list() = default;

    /// Of several attributes with one name, the last is kept.
    explicit attribute_list(std::vector<attribute> attributes) : sorted_(std::move(attributes)) {
        if (sorted_.size() < 2) return;
        std::stable_sort(sorted_.begin(), sorted_.end(),
                         [](const attribute& a, const attribute& b) { return a.name < b.name; });
        const auto kept =
            std::unique(sorted_.rbegin(), sorted_.rend(),
                        [](const attribute& a, const attribute& b) { return a.name == b.name; });
        sorted_.erase(sorted_.begin(), kept.base());
    }

    const_iterator begin() const noexcept { return sorted_.begin(); }
    const_iterator end() const noexcept { return sorted_.end(); }
    std::size_t size() const noexcept { return sorted_.size(); }
    bool empty() const noexcept { return sorted_.empty(); }

    /// The attribute of that name, or null.
    const attribute* find(std::string_view name) const {
        const auto place = place_of(name);
        return place != end() && place->name == name ? &*place : nullptr;
    }

    /// The value, if there is one and it spells a finite number, in quotes or not.
    std::optional<double> number(std::string_view name) const {
        const attribute* const found = find(name);
        return found != nullptr ? detail::io::read::to_double(found->value) : std::nullopt;
    }

    /// Adds the attribute, or replaces the one of its name.
    void set(attribute item) {
        auto place = place_of(item.name);
        if (place != end() && place->name == item.name) place = sorted_.erase(place);
        sorted_.insert(place, std::move(item));
    }

private:
    const_iterator place_of(std::string_view name) const {
        return std::partition_point(begin(), end(),
                                    [&](const attribute& item) { return item.name < name; });
    }

    std::vector<attribute> sorted_;
};

/// A point whose coordinates are JSON numbers of any length. A whole number is in plain digits,
/// even if the file had 3.0 or 1e3.
using document_point = point<std::string>;

struct document_vertex {
    /// The id in the file. No two vertices share one.
    std::string name;

    /// Whether the id was a number and not a text. Then `name` is a valid JSON number.
    bool name_is_number = false;

    attribute_list attributes;

    /// From `x` and `y` in JSON.
    std::optional<document_point> position;

    /// The text to show: the attribute `label`, or else the name.
    const std::string& label() const {
        const attribute* const found = attributes.find("label");
        return found != nullptr ? found->value : name;
    }
};

struct document_edge {
    attribute_list attributes;

    /// From `bends` in JSON, in the order from source to target.
    std::vector<document_point> bends;
};

/// The limits that a file of the Graph Drawing Contest sets to a drawing. Each is empty unless the
/// file states it.
struct contest_limits {
    std::optional<std::uint64_t> width;   ///< the largest x
    std::optional<std::uint64_t> height;  ///< the largest y
    std::optional<std::uint64_t> bends;   ///< the most bends on one edge
};

struct document_info {
    std::string name;  ///< the graph's own name, often empty
    attribute_list attributes;
    contest_limits limits;

    /// Whether the file called the graph directed. Each edge keeps its source and target anyway.
    bool directed = false;

    /// The line on which the graph begins, from 1.
    std::size_t line = 0;

    /// What the reader had to assume, each as "file:line: text". Show these to the user.
    std::vector<std::string> warnings;
};

/// A graph with all that its file said about it: `g[v]`, `g[e]` and `g[boost::graph_bundle]`.
/// Vertices and edges come in the order of the file, loops and parallel edges included, and
/// `edge_index` numbers the edges from 0.
using graph_document =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, document_vertex,
                          boost::property<boost::edge_index_t, std::size_t, document_edge>,
                          document_info>;

}  // namespace boost_outerplanar

#endif  // BOOST_OUTERPLANAR_IO_GRAPH_DOCUMENT_HPP
