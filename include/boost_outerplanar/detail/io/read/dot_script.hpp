// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_SCRIPT_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_SCRIPT_HPP

#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/dot_lexer.hpp>
#include <boost_outerplanar/detail/io/read/numerals.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read {

/// Attributes, from the number of a name to the number of a value.
using dot_settings = std::map<std::size_t, std::size_t>;

/// What an attribute statement applies to. The first two have defaults.
enum dot_subject : std::size_t { dot_nodes, dot_edges, dot_graph };

/// The plain DOT that Boost's reader is given: one undirected graph without subgraphs, in which
/// every id is a letter and a number. That is the index of a vertex, or a place in the tables here.
///
///     graph{node[s0=s1]s0--s1[s1=s2]s2 }
class dot_script {
public:
    /// The value that stands for a default which has gone out of scope.
    static constexpr std::size_t unset = 0;

    static std::size_t number_of(std::string_view symbol) {
        return static_cast<std::size_t>(to_unsigned(symbol.substr(1)).value());
    }

    std::size_t add_name(const std::string& name) {
        const auto [place, is_new] = name_numbers_.try_emplace(name, names_.size());
        if (is_new) names_.push_back(name);
        return place->second;
    }

    std::size_t add_value(dot_token value) {
        values_.push_back(std::move(value));
        is_default_.push_back(false);
        return values_.size() - 1;
    }

    const std::string& name(std::size_t number) const { return names_[number]; }
    const dot_token& value(std::size_t number) const { return values_[number]; }
    bool is_default(std::size_t number) const { return is_default_[number]; }

    /// The memory that one copy of the attributes takes.
    std::uint64_t cost_of(const dot_settings& settings) const {
        std::uint64_t cost = 0;
        for (const auto& [key, setting] : settings) cost += cost_of(key, setting);
        return cost;
    }

    std::uint64_t cost_of_defaults(dot_subject subject) const { return default_cost_[subject]; }

    /// Changes defaults, and returns the settings that would undo that.
    dot_settings write_defaults(dot_subject subject, const dot_settings& settings) {
        dot_settings before;
        if (settings.empty()) return before;
        for (const auto& [key, setting] : settings) {
            const auto [place, is_new] = defaults_[subject].try_emplace(key, unset);
            if (!is_new) default_cost_[subject] -= cost_of(key, place->second);
            default_cost_[subject] += cost_of(key, setting);
            is_default_[setting] = true;
            before[key] = std::exchange(place->second, setting);
        }
        text_ += subject == dot_nodes ? "node" : "edge";
        write_list(settings);
        return before;
    }

    void write_graph_attributes(const dot_settings& settings) {
        if (settings.empty()) return;
        text_ += "graph";
        write_list(settings);
    }

    void write_node(std::size_t vertex, const dot_settings& settings) {
        write_symbol(vertex);
        write_list(settings);
    }

    void write_edge(std::size_t source, std::size_t target, const dot_settings& settings) {
        write_symbol(source);
        text_ += "--";
        write_node(target, settings);
    }

    std::string take_text() { return std::move(text_ += '}'); }

private:
    std::uint64_t cost_of(std::size_t key, std::size_t setting) const {
        return document_builder::cost_of(names_[key].size(), values_[setting].text.size());
    }

    void write_symbol(std::size_t number) { text_.append("s").append(std::to_string(number)); }

    void write_list(const dot_settings& settings) {
        char separator = '[';
        for (const auto& [key, setting] : settings) {
            text_ += std::exchange(separator, ',');
            write_symbol(key);
            text_ += '=';
            write_symbol(setting);
        }
        text_ += settings.empty() ? ' ' : ']';
    }

    std::string text_ = "graph{";
    std::vector<std::string> names_;
    std::unordered_map<std::string, std::size_t> name_numbers_;
    std::vector<dot_token> values_{1};
    std::vector<bool> is_default_{true};
    std::array<dot_settings, 2> defaults_;
    std::array<std::uint64_t, 2> default_cost_{};
};

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_SCRIPT_HPP
