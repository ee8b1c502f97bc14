// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_ANY_DETECT_FORMAT_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_ANY_DETECT_FORMAT_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/read/dimacs/source.hpp>
#include <boost_outerplanar/detail/io/read/dot/lexer.hpp>
#include <boost_outerplanar/detail/io/read/dot_bracket/record.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/table_lookalikes.hpp>
#include <boost_outerplanar/detail/io/read/foreign_formats.hpp>
#include <boost_outerplanar/detail/io/read/gml/lexer.hpp>
#include <boost_outerplanar/detail/io/read/graph6/line.hpp>
#include <boost_outerplanar/detail/io/read/newick/source.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>
#include <boost_outerplanar/io/types/options.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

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
    if (word == "gml") return input_format::gml;
    if (is_one_of(word, {"dimacs", "col", "clq"})) return input_format::dimacs;
    if (is_one_of(word, {"planarcode", "plc", "pc"})) return input_format::planar_code;
    if (is_one_of(word, {"newick", "nwk", "tre", "treefile"})) return input_format::newick;
    if (is_one_of(word, {"dotbracket", "dbn", "rna"})) return input_format::dot_bracket;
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

/// Whether the line at `offset` begins an RNA. Only a few short lines of graph6 are spelt like a
/// sequence, and those are not kept waiting for the next line.
inline bool begins_as_rna(text_input& input, std::size_t offset) {
    const auto take = [&] {
        std::string_view whole;
        do {
            whole = input.peek_line(offset);
            offset += whole.size();
        } while (!whole.empty() && trimmed(whole).empty());
        return trimmed(whole);
    };
    std::string_view line = take();
    if (format_of_line(line) && (line.size() < 5 || !consists_of(line, "ACGTUacgtu"))) return false;
    if (line[0] == '>') {
        line = take();
        return dot_bracket::is_plain_structure(line) ||
               consists_of(first_word(line), "ACGTUNacgtun&") || dot_bracket::is_sequence(line);
    }
    for (const std::size_t width = first_word(line).size();
         dot_bracket::is_sequence(first_word(line));) {
        const bool may_be_wrapped = line.size() == width;
        if (dot_bracket::is_plain_structure(line.substr(first_word(line).size()))) return true;
        line = take();
        if (!may_be_wrapped || line.size() > width) break;
    }
    return dot_bracket::is_plain_structure(line);
}

/// Looks at as few lines as it can, so that a stream of graphs is not kept waiting. It looks past
/// what may be a title or a broken graph: the first line, and others of a single word.
inline std::optional<input_format> format_of_first_lines(text_input& input) {
    constexpr std::size_t most_lines = 10;
    std::optional<input_format> likely;
    std::string passed;
    for (std::size_t offset = 0, place = 0; place < most_lines;) {
        std::string_view whole = input.peek_line(offset);
        if (whole.empty()) break;
        const std::size_t start = std::exchange(offset, offset + whole.size());
        if (trimmed(whole).empty() || trimmed(whole)[0] == '#') continue;
        if (place < 2 && begins_as_rna(input, start)) return input_format::dot_bracket;
        whole = input.peek_line(start);
        const std::string_view line = trimmed(whole);
        if (begins_with(line, "/*") || begins_with(line, "//") || line[0] == '(' ||
            begins_with(line, "[&"))
            break;
        if (const auto format = format_of_line(line)) {
            // After "graph", a bracket on a line of its own is no JSON.
            if (format != input_format::json) return format;
            if (dot::begins_as_dot(passed + line[0])) return input_format::dot;
            return gml::begins_as_gml(passed + line[0]) ? input_format::gml : *format;
        }
        if (place == 0 && edge_list::is_smiles(first_word(line)) && line.size() > 2)
            break;  // CC is graph6 too
        if (dot::begins_as_dot(line)) return input_format::dot;
        if (place == 0 && is_one_of(lower_case(line), {"graph", "strict"})) break;
        const bool is_one_word = line.find_first_of(" \t,;") == not_found;
        if (is_one_word && (line[0] == ':' || line[0] == '~')) likely = input_format::graph6;
        if (place++ > 0 && !is_one_word) return std::nullopt;
        passed += whole;
    }
    return likely;
}

/// By the option or the extension. Refuses the extension of a foreign format.
inline std::optional<input_format> stated_format(text_input& input) {
    const read_options& options = input.options();
    if (options.format != input_format::automatic) return options.format;
    const std::size_t stop = options.file_name.rfind('.');
    if (stop == not_found) return std::nullopt;
    const std::string extension = options.file_name.substr(stop + 1);
    if (const foreign_format* const format = foreign_format_of_extension(extension))
        input.fail(0, "by its extension, " + format->refusal_with_way_out());
    const auto format = find_format(extension);
    // GraphML is often saved as .gml too.
    if (format == input_format::gml && input.find_text() &&
        begins_with(trimmed(input.peek_rest()), "<"))
        return input_format::graphml;
    return format;
}

/// What is nothing else is left to the reader of edge lists, which knows its lookalikes.
inline input_format format_of_content(text_input& input) {
    if (const auto format = format_of_first_lines(input)) return *format;
    const std::string_view text = input.peek_rest();
    if (dot::begins_as_dot(text)) return input_format::dot;
    if (gml::begins_as_gml(text)) return input_format::gml;
    if (dimacs::begins_as_dimacs(text)) return input_format::dimacs;
    return newick::begins_as_newick(text) ? input_format::newick : input_format::edge_list;
}

}  // namespace boost_outerplanar::detail::io::read::any

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_ANY_DETECT_FORMAT_HPP
