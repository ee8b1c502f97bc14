// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_LEXER_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_LEXER_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/unicode.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

namespace boost_outerplanar::detail::io::read::dot {

enum class dot_kind { word, quoted, html, keyword, sign, end, fault };

struct dot_token {
    dot_kind kind = dot_kind::end;

    /// An id without its quotes, a keyword in lower case, a sign, or the cause of a fault.
    std::string text;

    std::size_t offset = 0;

    bool is_id() const { return kind <= dot_kind::html; }

    bool is(std::string_view symbol) const {
        return (kind == dot_kind::keyword || kind == dot_kind::sign) && text == symbol;
    }
};

/// Splits DOT into tokens as Graphviz does.
class dot_lexer {
public:
    explicit dot_lexer(std::string_view text) : text_(text) {}

    /// After a fault, the text counts as ended.
    dot_token next() {
        skip_comments();
        start_ = at_;
        if (at_ == text_.size()) return token(dot_kind::end, {});
        if (is_word_start(peek())) return word();
        if (comes("/*")) return fault("a comment is not closed");
        if (comes("\"") || comes("<")) return joined_strings();
        if (comes("--") || comes("->")) return sign(2);
        if (is_digit(peek()) || comes("-") || comes(".")) return number();
        return sign(1);
    }

private:
    static constexpr std::array<std::string_view, 6> keywords{"strict",   "graph", "digraph",
                                                              "subgraph", "node",  "edge"};

    static bool is_word_start(char c) { return is_letter(c) || c == '_' || !is_ascii(c); }

    char peek() const { return at_ < text_.size() ? text_[at_] : '\0'; }
    bool comes(std::string_view part) const { return begins_with(text_.substr(at_), part); }
    std::string passed() const { return std::string(text_.substr(start_, at_ - start_)); }

    dot_token token(dot_kind kind, std::string text) const {
        return {kind, std::move(text), start_};
    }

    dot_token fault(std::string cause) {
        at_ = text_.size();
        return token(dot_kind::fault, std::move(cause));
    }

    void skip_comments() {
        while (at_ < text_.size()) {
            if (const std::size_t blank = blank_size(text_.substr(at_)); blank != 0) {
                at_ += blank;
            } else if (peek() == '#' || comes("//")) {
                at_ = std::min(text_.find('\n', at_), text_.size());
            } else if (comes("\\\n")) {
                at_ += 2;
            } else {
                const std::size_t end = comes("/*") ? text_.find("*/", at_ + 2) : not_found;
                if (end == not_found) return;
                at_ = end + 2;
            }
        }
    }

    dot_token sign(std::size_t length) {
        at_ += length;
        return token(dot_kind::sign, passed());
    }

    dot_token word() {
        if (comes("\xE2\x80\x9C") || comes("\xE2\x80\x93") || comes("\xE2\x80\x94"))
            return fault("a typographic quote or dash stands where DOT needs \" or --");
        while ((is_word_start(peek()) || is_digit(peek())) && !comes("\xC2\xA0")) ++at_;
        const auto is_alike = [](char c, char lower) { return (c | ('a' - 'A')) == lower; };
        const std::string_view name = text_.substr(start_, at_ - start_);
        for (const std::string_view keyword : keywords) {
            if (std::equal(name.begin(), name.end(), keyword.begin(), keyword.end(), is_alike))
                return token(dot_kind::keyword, std::string(keyword));
        }
        return token(dot_kind::word, passed());
    }

    /// Graphviz splits 2nd into the two ids 2 and nd, which nobody means.
    dot_token number() {
        ++at_;
        while (is_digit(peek()) || peek() == '.') ++at_;
        if (!is_numeral(passed())) return token(dot_kind::sign, passed());
        if (is_word_start(peek()) && !comes("\xC2\xA0"))
            return fault("a number runs into a letter; put the id in quotes");
        return token(dot_kind::word, passed());
    }

    /// One string, or several joined by +. The whole is HTML if all its parts are.
    dot_token joined_strings() {
        dot_token joined = token(dot_kind::html, {});
        while (true) {
            if (comes("\"")) {
                joined.kind = dot_kind::quoted;
                if (!append_quoted(joined.text)) return fault("a quoted string is not closed");
            } else if (!comes("<")) {
                return fault("a quoted string must follow +");
            } else if (!append_html(joined.text)) {
                return fault("an HTML string is not closed");
            }
            skip_comments();
            if (!comes("+")) return joined;
            ++at_;
            skip_comments();
        }
    }

    /// Only \" and a backslash at the end of a line are escapes.
    bool append_quoted(std::string& value) {
        for (++at_;;) {
            const std::size_t start = at_;
            while (at_ < text_.size() && text_[at_] != '"' && text_[at_] != '\\') ++at_;
            value += text_.substr(start, at_ - start);
            if (comes("\"")) break;
            if (at_ + 1 >= text_.size()) return false;
            if (comes("\\\""))
                value += '"';
            else if (!comes("\\\n"))
                value += text_.substr(at_, 2);
            at_ += 2;
        }
        ++at_;
        return true;
    }

    bool append_html(std::string& value) {
        const std::size_t start = at_ + 1;
        for (std::size_t depth = 0; at_ < text_.size();) {
            const char c = text_[at_++];
            if (c == '<') ++depth;
            if (c == '>' && --depth == 0) {
                value += text_.substr(start, at_ - start - 1);
                return true;
            }
        }
        return false;
    }

    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t start_ = 0;
};

/// Whether `text` begins as a graph in DOT does: [strict] graph|digraph [id] {
inline bool begins_as_dot(std::string_view text) {
    dot_lexer lexer(text);
    dot_token token = lexer.next();
    if (token.is("strict")) token = lexer.next();
    if (!token.is("graph") && !token.is("digraph")) return false;
    if (token.is("digraph")) return true;
    token = lexer.next();
    return token.is("{") || lexer.next().is("{");
}

/// The value of the first attribute `charset`.
inline std::string dot_charset(std::string_view text) {
    if (!contains(text, "charset")) return {};
    dot_lexer lexer(text);
    for (dot_token token; (token = lexer.next()).kind != dot_kind::end;) {
        if (token.is_id() && token.text == "charset" && lexer.next().is("="))
            return lexer.next().text;
    }
    return {};
}

}  // namespace boost_outerplanar::detail::io::read::dot

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_LEXER_HPP
