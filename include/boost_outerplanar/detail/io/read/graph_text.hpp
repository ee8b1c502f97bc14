// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPH_TEXT_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPH_TEXT_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/read/byte_decoder.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>
#include <boost_outerplanar/detail/io/unicode.hpp>
#include <boost_outerplanar/io/types/error.hpp>
#include <boost_outerplanar/io/types/options.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read {

/// The text of one graph, or of a whole file, as valid UTF-8 without NUL. Parsers name places in it
/// by offset, and it turns those into the lines of errors and warnings.
class graph_text {
public:
    /// Takes `size` bytes of `input`. `declared` is the encoding that the text itself names, if
    /// any.
    graph_text(text_input& input, std::size_t size, const std::string& declared = {})
        : options_(input.options()), line_(input.line()), text_(input.take(size)) {
        if (const std::size_t zero = text_.find('\0'); zero != not_found)
            fail(zero, "a zero byte: the file is binary or damaged");
        if (!input.is_decoded())
            settle_encoding(declared);
        else if (const std::size_t invalid = find_invalid_utf8(text_); invalid != not_found)
            fail(invalid, "a character is not valid in the encoding of the file");
    }

    /// No text, for a binary format. Every offset is on the given `line`.
    graph_text(const read_options& options, std::size_t line) : options_(options), line_(line) {}

    std::string_view view() const { return text_; }
    const read_options& options() const { return options_; }

    /// Takes time in the distance from the last offset asked for.
    std::size_t line_at(std::size_t offset) {
        offset = std::min(offset, text_.empty() ? 0 : text_.size() - 1);
        for (; counted_ < offset; ++counted_) line_ += text_[counted_] == '\n' ? 1U : 0U;
        for (; counted_ > offset; --counted_) line_ -= text_[counted_ - 1] == '\n' ? 1U : 0U;
        return line_;
    }

    [[noreturn]] void fail(std::size_t offset, const std::string& cause,
                           read_limit limit = nullptr) {
        BOOST_THROW_EXCEPTION(read_error(options_.file_name, line_at(offset), cause, limit));
    }

    [[noreturn]] void fail_expecting(std::size_t offset, const std::string& expected) {
        const std::string_view rest = trimmed(view().substr(offset));
        fail(offset, "expected " + expected + ", but " +
                         (rest.empty() ? "the text ends"
                                       : "found " + excerpt(rest.substr(0, rest.find('\n')))));
    }

    void require_depth(std::size_t offset, std::size_t depth) {
        if (depth <= options_.limits.nesting) return;
        fail(offset, "nested deeper than the limit of " + std::to_string(options_.limits.nesting),
             &read_limits::nesting);
    }

    void require_vertices(std::size_t offset, std::uint64_t count) {
        if (count > options_.limits.vertices)
            fail_count(offset, "vertices", &read_limits::vertices);
    }

    void require_edges(std::size_t offset, std::uint64_t count) {
        if (count > options_.limits.edges) fail_count(offset, "edges", &read_limits::edges);
    }

    /// For `things` that take more memory than `read_limits::bytes` allows.
    [[noreturn]] void fail_memory(std::size_t offset, const std::string& things) {
        fail(offset,
             things + " take more than the limit of " + std::to_string(options_.limits.bytes) +
                 " bytes",
             &read_limits::bytes);
    }

    void warn(std::size_t offset, const std::string& assumption) {
        warnings_.emplace_back(read_error(options_.file_name, line_at(offset), assumption).what());
    }

    std::vector<std::string> take_warnings() { return std::exchange(warnings_, {}); }

private:
    [[noreturn]] void fail_count(std::size_t offset, const std::string& things, read_limit limit) {
        fail(offset,
             "the graph has more " + things + " than the limit of " +
                 std::to_string(options_.limits.*limit),
             limit);
    }

    void settle_encoding(const std::string& declared) {
        const auto first = std::find_if_not(text_.begin(), text_.end(), is_ascii);
        if (first == text_.end()) return;
        const auto encoding = find_encoding(declared);
        if (encoding == text_encoding::latin1) return convert_from_latin1();
        const std::size_t invalid = find_invalid_utf8(text_);
        if (!encoding && !is_one_of(folded(declared), {"", "ascii", "usascii"})) {
            fail(static_cast<std::size_t>(first - text_.begin()),
                 "the encoding " + excerpt(declared) + " is not supported; save the file as UTF-8");
        }
        if (invalid == not_found) return;
        if (!looks_like_latin1()) {
            fail(invalid,
                 "the text is not UTF-8 and does not look like Latin-1; save it as UTF-8, or state "
                 "the encoding");
        }
        warn(invalid, "the text is not UTF-8, and was read as Latin-1");
        convert_from_latin1();
    }

    /// Western text has its accents among plain letters. Other scripts give long runs of high
    /// bytes, and damaged UTF-8 still has sound characters.
    bool looks_like_latin1() const {
        constexpr std::size_t longest_run = 3;
        std::size_t run = 0;
        for (std::size_t at = 0; at < text_.size(); ++at) {
            run = is_ascii(text_[at]) ? 0 : run + 1;
            if (run == 0) continue;
            const bool is_unassigned = from_windows_1252(text_[at]) < 0xA0;
            if (run > longest_run || is_unassigned || utf8_length(view().substr(at)) != 0)
                return false;
        }
        return true;
    }

    void convert_from_latin1() {
        line_at(0);  // the only offset that keeps its meaning
        std::string converted;
        byte_decoder(text_encoding::latin1).decode(text_, converted);
        text_ = std::move(converted);
    }

    const read_options& options_;
    std::size_t line_;  // of the offset counted_
    std::size_t counted_ = 0;
    std::string text_;
    std::vector<std::string> warnings_;
};

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPH_TEXT_HPP
