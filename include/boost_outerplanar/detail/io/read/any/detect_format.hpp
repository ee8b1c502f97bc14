// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_ANY_DETECT_FORMAT_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_ANY_DETECT_FORMAT_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/read/dot/lexer.hpp>
#include <boost_outerplanar/detail/io/read/graph6/line.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>
#include <boost_outerplanar/io/types/options.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace boost_outerplanar::detail::io::read::any {

/// By its name, or by an extension without the dot.
inline std::optional<input_format> find_format(std::string_view name) {
    const std::string word = folded(name);
    if (is_one_of(word, {"dot", "gv"})) return input_format::dot;
    if (is_one_of(word, {"graphml", "xml"})) return input_format::graphml;
    if (is_one_of(word, {"edgelist", "edges", "el", "csv", "tsv"})) return input_format::edge_list;
    if (is_one_of(word, {"graph6", "sparse6", "digraph6", "g6", "s6", "d6"}))
        return input_format::graph6;
    if (is_one_of(word, {"json", "jsonl", "ndjson", "contest"})) return input_format::json;
    return std::nullopt;
}

/// The format that one line gives away. graph6 comes first, since its lines may begin with { or [.
inline std::optional<input_format> format_of_line(std::string_view line) {
    if (graph6::without_graph6_header(line) != line || graph6::graph6_line(line).fault().empty())
        return input_format::graph6;
    if (begins_with(line, "<?") || begins_with(line, "<!") ||
        (line[0] == '<' && contains(line, "graphml")))
        return input_format::graphml;
    const std::string_view rest = trimmed(line.substr(1));
    if (line[0] == '{' && (rest.empty() || rest[0] == '"' || rest[0] == '\'' || rest == "}"))
        return input_format::json;
    if (line[0] == '[' && (rest.empty() || rest[0] == '{' || rest[0] == '[' || rest == "]"))
        return input_format::json;
    return std::nullopt;
}

/// Looks at as few lines as it can, so that a stream of graphs is not kept waiting. It looks past
/// what may be a title or a broken graph: the first line, and others of a single word.
inline std::optional<input_format> format_of_first_lines(text_input& input) {
    constexpr std::size_t most_lines = 10;
    std::optional<input_format> likely;
    std::string passed;
    for (std::size_t offset = 0, place = 0; place < most_lines;) {
        const std::string_view whole = input.peek_line(offset);
        if (whole.empty()) break;
        offset += whole.size();
        const std::string_view line = trimmed(whole);
        if (line.empty() || line[0] == '#') continue;
        if (begins_with(line, "/*") || begins_with(line, "//")) break;
        if (const auto format = format_of_line(line)) {
            // After "graph G", a brace on a line of its own is no JSON.
            const bool opens_dot =
                format == input_format::json && dot::begins_as_dot(passed + line[0]);
            return opens_dot ? input_format::dot : *format;
        }
        if (dot::begins_as_dot(line)) return input_format::dot;
        if (place == 0 && is_one_of(lower_case(line), {"graph", "strict"})) break;
        const bool is_one_word = line.find_first_of(" \t,;") == not_found;
        if (is_one_word && (line[0] == ':' || line[0] == '~')) likely = input_format::graph6;
        if (place++ > 0 && !is_one_word) return std::nullopt;
        passed += whole;
    }
    return likely;
}

/// By the option, the extension or the content, in that order. What is nothing else is an edge
/// list.
inline input_format detect_format(text_input& input) {
    const read_options& options = input.options();
    if (options.format != input_format::automatic) return options.format;
    if (const std::size_t stop = options.file_name.rfind('.'); stop != not_found) {
        if (const auto format = find_format(options.file_name.substr(stop + 1))) return *format;
    }
    if (const auto format = format_of_first_lines(input)) return *format;
    return dot::begins_as_dot(input.peek_rest()) ? input_format::dot : input_format::edge_list;
}

}  // namespace boost_outerplanar::detail::io::read::any

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_ANY_DETECT_FORMAT_HPP
