// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPH6_LINE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPH6_LINE_HPP

#include <boost_outerplanar/detail/graph/bit_width.hpp>
#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/unicode.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace boost_outerplanar::detail::io::read::graph6 {

/// Drops the ">>graph6<<" or the like that may come before a graph.
inline std::string_view without_graph6_header(std::string_view line) {
    for (const std::string_view header : {">>graph6<<", ">>sparse6<<", ">>digraph6<<"}) {
        if (begins_with(line, header)) return line.substr(header.size());
    }
    return line;
}

/// One line in McKay's graph6, sparse6 or digraph6. Each character holds six bits, plus 63.
class graph6_line {
public:
    explicit graph6_line(std::string_view line) : data_(line) {
        sparse_ = begins_with(line, ":");
        directed_ = begins_with(line, "&");
        if (sparse_ || directed_) data_.remove_prefix(1);
        fault_ = begins_with(line, ";") ? "incremental sparse6 is not supported" : read_size();
        if (fault_.empty()) fault_ = sparse_ ? scan_list([](auto, auto) {}) : check_matrix();
    }

    /// Why the line is no graph, or nothing if it is one.
    const std::string& fault() const { return fault_; }

    /// As the line claims it, even if the rest is faulty.
    std::uint64_t vertex_count() const { return vertex_count_; }

    bool is_directed() const { return directed_; }

    /// Calls `visit(source, target)`. The line must be sound.
    template <typename Visit>
    void for_each_edge(Visit visit) const {
        if (sparse_) {
            scan_list(visit);
            return;
        }
        std::uint64_t at = 0;
        for (std::uint64_t v = 0; v < vertex_count_; ++v) {
            for (std::uint64_t u = 0; u < (directed_ ? vertex_count_ : v); ++u) {
                if (bit(at++) != 0) visit(directed_ ? v : u, directed_ ? u : v);
            }
        }
    }

private:
    std::uint64_t bit_count() const { return std::uint64_t{6} * data_.size(); }

    std::uint64_t bit(std::uint64_t at) const {
        return static_cast<unsigned>(data_[static_cast<std::size_t>(at / 6)] - 63) >> (5 - at % 6) &
               1U;
    }

    std::uint64_t bits(std::uint64_t from, std::uint64_t count) const {
        std::uint64_t value = 0;
        for (std::uint64_t at = from; at < from + count; ++at) value = value << 1 | bit(at);
        return value;
    }

    std::string read_size() {
        for (std::size_t at = 0; at < data_.size(); ++at) {
            if (data_[at] >= '?' && data_[at] <= '~') continue;
            return "graph6 and sparse6 have only the characters from ? to ~, but found " +
                   excerpt(data_.substr(at));
        }
        const std::size_t marks = std::min<std::size_t>(data_.find_first_not_of('~'), 2);
        const std::size_t digits = std::max<std::size_t>(3 * marks, 1);
        if (data_.size() < marks + digits) return "the line ends within the number of vertices";
        vertex_count_ = bits(6 * marks, 6 * digits);
        data_.remove_prefix(marks + digits);
        return {};
    }

    std::string check_matrix() const {
        const std::uint64_t n = vertex_count_;
        const std::string claim = "a line for " + std::to_string(n) + " vertices ";
        if (n >> 31 != 0) return claim + "must be far longer";
        const std::uint64_t cells = directed_ ? n * n : (n * n - n) / 2;
        if ((cells + 5) / 6 != data_.size()) {
            return claim + "needs " + std::to_string((cells + 5) / 6) +
                   " characters for its edges, but this one has " + std::to_string(data_.size());
        }
        if (bits(cells, bit_count() - cells) != 0) return claim + "must be padded with zero bits";
        return {};
    }

    /// Each entry is a bit that advances the current vertex, and a vertex to join it to or to jump
    /// ahead to. Up to five bits of padding follow, all ones but perhaps the first.
    template <typename Visit>
    std::string scan_list(Visit visit) const {
        const std::uint64_t width = vertex_count_ == 0 ? 0 : bit_width(vertex_count_ - 1);
        std::uint64_t at = 0;
        for (std::uint64_t current = 0; at + width < bit_count(); at += width + 1) {
            current += bit(at);
            const std::uint64_t other = bits(at + 1, width);
            if (std::max(current, other) >= vertex_count_) break;
            if (other > current)
                current = other;
            else
                visit(other, current);
        }
        const std::uint64_t left = bit_count() - at;
        if (left == 0 || (left < 6 && bits(at + 1, left - 1) + 1 == 1U << (left - 1))) return {};
        if (left <= width) return "the line ends within an edge";
        return "an edge ends beyond the " + std::to_string(vertex_count_) +
               " vertices of the graph";
    }

    std::string_view data_;
    bool sparse_ = false;
    bool directed_ = false;
    std::uint64_t vertex_count_ = 0;
    std::string fault_;
};

}  // namespace boost_outerplanar::detail::io::read::graph6

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPH6_LINE_HPP
