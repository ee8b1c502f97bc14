// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_SOURCE_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/read/graph_source.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/json/node_link.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>

#include <cstddef>
#include <string_view>

namespace boost_outerplanar::detail::io::read::json {

/// Counts the brackets outside strings, in a text that comes in pieces.
class bracket_counter {
public:
    bool is_open() const { return depth_ > 0; }

    /// Returns whether a line ended with all brackets closed.
    bool pass(std::string_view text) {
        for (const char c : text) {
            if (c == '\n') {
                in_string_ = is_escaped_ = false;
                if (!is_open()) return true;
            } else if (in_string_) {
                in_string_ = is_escaped_ || c != '"';
                is_escaped_ = !is_escaped_ && c == '\\';
            } else {
                in_string_ = c == '"';
                depth_ += (c == '{' || c == '[' ? 1 : 0) - (c == '}' || c == ']' ? 1 : 0);
            }
        }
        return false;
    }

private:
    std::ptrdiff_t depth_ = 0;
    bool in_string_ = false;
    bool is_escaped_ = false;
};

/// Objects of one line or of many, each beginning on a line of its own. The end of an object is
/// found before it is parsed, by rules that also hold for broken ones, so a bad line spoils no
/// other.
class source : public graph_source {
public:
    explicit source(text_input& input) : input_(input) {}

    input_format format() const override { return input_format::json; }

    bool find_graph() override {
        // What is left of a broken object of many lines deserves no more errors.
        while (input_.skip_blank_lines()) {
            const std::string_view line = input_.peek_line();
            if (!in_long_object_ || line.front() == '{') return true;
            input_.skip(line.size());
        }
        return false;
    }

    graph_document read_graph() override {
        graph_text text(input_, measure_object());
        graph_document graph;
        node_link_parser(text, graph).run();
        in_long_object_ = false;
        return graph;
    }

private:
    /// Whether the line begins a graph although the one before is still open. Either no value may
    /// follow `last_sign`, or the line has the keys of a whole graph.
    static bool interrupts(std::string_view line, char last_sign) {
        if (line.front() != '{') return false;
        if (last_sign != '[' && last_sign != ',' && last_sign != ':') return true;
        return contains(line, R"("nodes":)") && trimmed(line).back() != ',' &&
               (contains(line, R"("edges":)") || contains(line, R"("links":)"));
    }

    /// The size of the lines up to the one on which the brackets balance.
    std::size_t measure_object() {
        const bool is_list = begins_with(trimmed(input_.peek_line()), "[");
        std::size_t size = 0;
        bracket_counter brackets;
        char last_sign = '\0';
        do {
            const std::string_view line = input_.peek_line(size);
            if (line.empty() || (size != 0 && !is_list && interrupts(line, last_sign))) break;
            in_long_object_ = size != 0;
            size += line.size();
            brackets.pass(line);
            if (!trimmed(line).empty()) last_sign = trimmed(line).back();
            if (brackets.is_open() && text_input::becomes_long(size - line.size(), size))
                input_.require_end(size, [brackets](std::string_view text) mutable {
                    return brackets.pass(text);
                });
        } while (brackets.is_open());
        return size;
    }

    text_input& input_;
    bool in_long_object_ = false;  // one of many lines, which has not proved sound
};

}  // namespace boost_outerplanar::detail::io::read::json

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_SOURCE_HPP
