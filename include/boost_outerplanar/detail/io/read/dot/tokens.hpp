// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_TOKENS_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_TOKENS_HPP

#include <boost_outerplanar/detail/io/read/dot/lexer.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

namespace boost_outerplanar::detail::io::read::dot {

/// The tokens of a file, with one of lookahead.
class dot_tokens {
public:
    explicit dot_tokens(graph_text& text)
        : text_(text), lexer_(text.view()), next_(lexer_.next()) {}

    const dot_token& peek() const { return next_; }

    /// Where the token taken last begins.
    std::size_t last_offset() const { return last_offset_; }

    dot_token take() {
        last_offset_ = next_.offset;
        return std::exchange(next_, lexer_.next());
    }

    bool accept(std::string_view symbol) {
        if (!next_.is(symbol)) return false;
        last_offset_ = next_.offset;
        next_ = lexer_.next();
        return true;
    }

    dot_token take_id(const char* role) {
        if (!next_.is_id()) fail_expecting(role);
        return take();
    }

    [[noreturn]] void fail_expecting(const std::string& expected) {
        if (next_.kind == dot_kind::fault) text_.fail(next_.offset, next_.text);
        text_.fail_expecting(next_.offset, expected);
    }

private:
    graph_text& text_;
    dot_lexer lexer_;
    dot_token next_;
    std::size_t last_offset_ = 0;
};

}  // namespace boost_outerplanar::detail::io::read::dot

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_TOKENS_HPP
