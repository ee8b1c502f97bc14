// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_GML_LEXER_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_GML_LEXER_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/unicode.hpp>

#include <cstddef>
#include <string_view>

namespace boost_outerplanar::detail::io::read::gml {

enum class token_kind { word, string, open, close, end, unclosed };

struct token {
    token_kind kind = token_kind::end;
    std::string_view text;  ///< a string is without its quotes
    std::size_t offset = 0;

    bool is_key() const {
        return kind == token_kind::word && (is_letter(text[0]) || text[0] == '_');
    }
    bool is_scalar() const { return kind == token_kind::word || kind == token_kind::string; }
};

/// Splits GML into words, strings and brackets. A string has no escapes but entities.
class lexer {
public:
    explicit lexer(std::string_view text) : text_(text) {}

    token next() {
        for (std::string_view rest;
             blank_size(rest = text_.substr(at_)) != 0 || begins_with(rest, "#");)
            at_ += rest[0] == '#' ? first_line(rest).size() : blank_size(rest);
        const std::size_t start = at_;
        if (at_ == text_.size()) return {token_kind::end, {}, start};
        const char first = text_[at_++];
        if (first == '[' || first == ']')
            return {first == '[' ? token_kind::open : token_kind::close, {}, start};
        if (first == '"') {
            const std::size_t end = text_.find('"', at_);
            at_ = end == not_found ? text_.size() : end + 1;
            if (end == not_found) return {token_kind::unclosed, {}, start};
            return {token_kind::string, text_.substr(start + 1, end - start - 1), start};
        }
        while (at_ < text_.size() && !ends_word(text_.substr(at_))) ++at_;
        return {token_kind::word, text_.substr(start, at_ - start), start};
    }

private:
    static bool ends_word(std::string_view rest) {
        return rest[0] == '[' || rest[0] == ']' || rest[0] == '"' || blank_size(rest) != 0;
    }

    std::string_view text_;
    std::size_t at_ = 0;
};

/// Whether `text` begins with "graph [", perhaps after keys such as Creator and Version.
inline bool begins_as_gml(std::string_view text) {
    constexpr int most_keys = 10;
    lexer tokens(text);
    for (int count = 0; count < most_keys; ++count) {
        const token key = tokens.next();
        const token value = tokens.next();
        if (!key.is_key() || !value.is_scalar())
            return key.text == "graph" && value.kind == token_kind::open;
    }
    return false;
}

}  // namespace boost_outerplanar::detail::io::read::gml

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_GML_LEXER_HPP
