// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_CURSOR_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_CURSOR_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/unicode.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace boost_outerplanar::detail::io::read::json {

enum class json_kind { string, number, boolean, null, nested, other };

/// A string's text, a number's digits, or the JSON of anything else without its white space.
struct json_value {
    json_kind kind = json_kind::null;
    std::string text;
};

/// Walks through JSON (RFC 8259, and the NaN and Infinity that Python writes). It builds no tree
/// and does not recurse, and it leaves numbers as text, so they may have any length.
class json_cursor {
public:
    explicit json_cursor(graph_text& text, std::size_t offset = 0)
        : owner_(&text), text_(text.view()), at_(offset) {}

    graph_text& text() const { return *owner_; }

    /// Where the next token begins.
    std::size_t offset() {
        while (at_ < text_.size() && is_space(text_[at_])) ++at_;
        return at_;
    }

    /// The first character of the next token, or NUL at the end.
    char peek() { return offset() < text_.size() ? text_[at_] : '\0'; }

    [[noreturn]] void fail_expecting(const std::string& expected) {
        owner_->fail_expecting(offset(), expected);
    }

    /// Calls `visit(key)`, which must read the value. `role` names the object in an error.
    template <typename Visit>
    void for_each_member(const char* role, Visit visit) {
        if (!accept('{')) fail_expecting(role);
        if (accept('}')) return;
        do visit(key());
        while (continues('}'));
    }

    /// Calls `visit()`, which must read the element.
    template <typename Visit>
    void for_each_element(const char* role, Visit visit) {
        if (!accept('[')) fail_expecting(role);
        if (accept(']')) return;
        do visit();
        while (continues(']'));
    }

    json_value value() {
        if (peek() != '{' && peek() != '[') return scalar();
        const std::size_t start = at_;
        skip_value(0);
        json_value nested{json_kind::nested, {}};
        bool in_string = false;
        for (std::size_t i = start; i < at_; ++i) {
            if (text_[i] == '"') in_string = !in_string;
            if (text_[i] == '\\') nested.text += text_[i++];
            if (in_string || !is_space(text_[i])) nested.text += text_[i];
        }
        return nested;
    }

    /// Checks a value that lies within `depth` others, and passes it.
    void skip_value(std::size_t depth) {
        std::string closers;
        do {
            if (!closers.empty() && closers.back() == '}') key();
            if (const char opener = peek(); opener == '{' || opener == '[') {
                owner_->require_depth(at_++, depth + closers.size() + 1);
                closers += opener == '{' ? '}' : ']';
                if (!accept(closers.back())) continue;
                closers.pop_back();
            } else {
                scalar();
            }
            while (!closers.empty() && !continues(closers.back())) closers.pop_back();
        } while (!closers.empty());
    }

private:
    bool accept(char sign) {
        if (peek() != sign) return false;
        ++at_;
        return true;
    }

    /// Passes a comma or else `closer`, and returns whether it was a comma.
    bool continues(char closer) {
        if (accept(',')) return true;
        if (!accept(closer)) fail_expecting(std::string(R"("," or ")") + closer + '"');
        return false;
    }

    std::string key() {
        if (peek() != '"') fail_expecting("a key in double quotes");
        std::string name = string();
        if (!accept(':')) fail_expecting(R"(":")");
        return name;
    }

    json_value scalar() {
        if (peek() == '"') return {json_kind::string, string()};
        std::size_t end = at_;
        while (end < text_.size() && is_word_part(text_[end])) ++end;
        const std::string_view word = text_.substr(at_, end - at_);
        json_kind kind = json_kind::other;
        if (is_json_number(word))
            kind = json_kind::number;
        else if (word == "null")
            kind = json_kind::null;
        else if (word == "true" || word == "false")
            kind = json_kind::boolean;
        else if (!is_one_of(word, {"NaN", "Infinity", "-Infinity"}))
            fail_expecting("a value");
        at_ = end;
        return {kind, std::string(word)};
    }

    static bool is_word_part(char c) {
        return is_digit(c) || is_letter(c) || c == '-' || c == '+' || c == '.';
    }

    std::string string() {
        std::string value;
        for (++at_; at_ < text_.size() && text_[at_] != '\n';) {
            const char c = text_[at_++];
            if (c == '"') return value;
            if (c == '\\')
                append_escape(value);
            else
                value += c;
        }
        owner_->fail(at_, "a string is not closed on its line");
    }

    void append_escape(std::string& value) {
        const std::size_t start = at_ - 1;
        const std::size_t simple =
            at_ < text_.size() ? std::string_view("\"\\/bfnrt").find(text_[at_]) : not_found;
        if (simple != not_found) {
            value += "\"\\/\b\f\n\r\t"[simple];
            ++at_;
            return;
        }
        at_ = start;
        std::uint64_t code = code_unit();
        if (is_high_surrogate(code)) {
            const std::uint64_t low = code_unit();
            if (is_low_surrogate(low)) code = join_surrogates(code, low);
        }
        if (!is_character(code))
            owner_->fail(start,
                         "the escape at " + excerpt(text_.substr(start, 6)) + " is no character");
        append_utf8(value, code);
    }

    /// Passes \uXXXX and returns its value, or else returns 0.
    std::uint64_t code_unit() {
        const std::string_view escape = text_.substr(at_, 6);
        if (escape.size() < 6 || !begins_with(escape, "\\u")) return 0;
        at_ += escape.size();
        return to_unsigned(escape.substr(2), 16).value_or(0);
    }

    graph_text* owner_;
    std::string_view text_;
    std::size_t at_;
};

}  // namespace boost_outerplanar::detail::io::read::json

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_CURSOR_HPP
