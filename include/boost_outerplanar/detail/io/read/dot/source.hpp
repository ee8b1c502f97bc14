// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_SOURCE_HPP

#include <boost_outerplanar/detail/io/read/dot/parser.hpp>
#include <boost_outerplanar/detail/io/read/dot/tokens.hpp>
#include <boost_outerplanar/detail/io/read/graph_source.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>

#include <optional>
#include <string_view>

namespace boost_outerplanar::detail::io::read::dot {

/// Any number of graphs, one after the other. An error ends the file.
class source : public graph_source {
public:
    explicit source(text_input& input) : input_(input) {}

    input_format format() const override { return input_format::dot; }

    bool find_graph() override {
        if (!text_ && input_.find_text()) {
            const std::string_view rest = input_.peek_rest();
            text_.emplace(input_, rest.size(), dot_charset(rest));
            tokens_.emplace(*text_);
        }
        return tokens_ && !failed_ && tokens_->peek().kind != dot_kind::end;
    }

    graph_document read_graph() override {
        failed_ = true;
        graph_document graph;
        parser(*text_, *tokens_, graph).run();
        failed_ = false;
        return graph;
    }

private:
    text_input& input_;
    std::optional<graph_text> text_;
    std::optional<dot_tokens> tokens_;
    bool failed_ = false;
};

}  // namespace boost_outerplanar::detail::io::read::dot

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_SOURCE_HPP
