// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_TEXT_INPUT_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_TEXT_INPUT_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/read/byte_decoder.hpp>
#include <boost_outerplanar/detail/io/unicode.hpp>
#include <boost_outerplanar/io/types/error.hpp>
#include <boost_outerplanar/io/types/options.hpp>

#include <boost/core/no_exceptions_support.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <ios>
#include <streambuf>
#include <string>
#include <string_view>
#include <utility>

namespace boost_outerplanar::detail::io::read {

/// What the header of a file in planar_code begins with.
inline constexpr std::string_view planar_code_mark = ">>planar_code";

/// The one place where bytes enter. It offers the decoded text line by line, with any lookahead,
/// and never waits for more of the stream than was asked for. A view lasts until the next call.
class text_input {
public:
    text_input(std::streambuf& bytes, read_options options)
        : bytes_(bytes), options_(std::move(options)) {}

    const read_options& options() const { return options_; }
    std::uint64_t bytes_read() const { return bytes_read_; }

    /// The number of the line that comes next.
    std::size_t line() const { return line_; }

    /// Whether the text is known to be in UTF-8 by now. If not, it is the file's own bytes.
    bool is_decoded() const { return decoder_.encoding() != text_encoding::automatic; }

    /// Whether the bytes are passed on as they are, as for planar_code. Its header sets this too.
    bool is_binary() const { return is_binary_; }
    void set_binary() { is_binary_ = true; }

    /// The next `size` bytes, or fewer at the end of the input.
    std::string_view peek(std::size_t size) {
        while (ahead().size() < size && fill()) {
        }
        require_room(std::min(size, ahead().size()));
        return ahead().substr(0, size);
    }

    /// The line that begins `offset` bytes ahead, with its LF. Empty at the end of the input.
    std::string_view peek_line(std::size_t offset = 0) {
        std::size_t searched = offset;
        std::size_t end = not_found;
        while ((end = ahead().find('\n', searched)) == not_found) {
            require_room(ahead().size());
            if (becomes_long(searched - offset, ahead().size() - offset))
                require_end(searched, [](std::string_view text) { return contains(text, "\n"); });
            searched = ahead().size();
            if (!fill()) return ahead().substr(offset);
        }
        require_room(end + 1);
        return ahead().substr(offset, end + 1 - offset);
    }

    /// All the text that is left. Where its size is known, too much is refused unread.
    std::string_view peek_rest() {
        fill();
        const std::uint64_t unread = unread_bytes() / decoder_.width();
        require_room(ahead().size() + unread);
        text_.reserve(text_.size() + static_cast<std::size_t>(unread));
        while (fill()) require_room(ahead().size());
        return ahead();
    }

    /// For a format that is read whole: fetches the rest, and returns whether it is more than
    /// blank lines.
    bool find_text() { return !peek_rest().empty() && skip_blank_lines(); }

    /// Whether a text that grows from one size to the other is now worth a `require_end`.
    static bool becomes_long(std::size_t before, std::size_t after) {
        constexpr std::size_t long_text = std::size_t{1} << 24;
        return before < long_text && after >= long_text;
    }

    /// Shows `is_end` the text from `offset` on, piece by piece, and refuses it if the limit comes
    /// first. It keeps none of it, and so does nothing on a stream that cannot go back.
    template <typename Predicate>
    void require_end(std::size_t offset, Predicate is_end) {
        std::uint64_t size = ahead().size();
        if (size + unread_bytes() <= options_.limits.bytes || is_end(ahead().substr(offset)))
            return;
        const std::streampos here = bytes_.pubseekoff(0, std::ios::cur, std::ios::in);
        if (here < 0) return;
        byte_decoder decoder = decoder_;
        for (std::string piece, text; !(piece = read_piece()).empty(); text.clear()) {
            decoder.decode(piece, text);
            if (is_end(text)) break;
            require_room(size += text.size());
        }
        bytes_.pubseekpos(here, std::ios::in);
    }

    void skip(std::size_t size) {
        const std::string_view skipped = ahead().substr(0, size);
        line_ += static_cast<std::size_t>(std::count(skipped.begin(), skipped.end(), '\n'));
        position_ += skipped.size();
    }

    std::string take(std::size_t size) {
        const std::size_t start = position_;
        skip(size);
        if (!ahead().empty()) return text_.substr(start, size);
        position_ = 0;
        return std::exchange(text_.erase(0, start), {});
    }

    /// Skips blank lines, and those that `is_comment` accepts. Returns whether a line follows.
    template <typename Predicate>
    bool skip_to_content(Predicate is_comment) {
        for (std::string_view next; !(next = peek_line()).empty(); skip(next.size())) {
            // Files that were joined end to end have a byte-order mark each.
            if (begins_with(next, utf8_byte_order_mark))
                next = utf8_byte_order_mark;
            else if (!trimmed(next).empty() && !is_comment(trimmed(next)))
                return true;
        }
        return false;
    }

    bool skip_blank_lines() {
        return skip_to_content([](std::string_view) { return false; });
    }

    /// Gives up the rest of the input.
    [[noreturn]] void fail(std::size_t line, const std::string& cause, read_limit limit = nullptr) {
        ended_ = true;
        std::string().swap(text_);
        position_ = 0;
        BOOST_THROW_EXCEPTION(read_error(options_.file_name, line, cause, limit));
    }

private:
    std::string_view ahead() const { return {text_.data() + position_, text_.size() - position_}; }

    void require_room(std::uint64_t size) {
        if (size <= options_.limits.bytes) return;
        fail(line_,
             "the text of the graph is longer than the limit of " +
                 std::to_string(options_.limits.bytes) + " bytes",
             &read_limits::bytes);
    }

    /// 0 where the stream cannot tell, and once it has been given up.
    std::uint64_t unread_bytes() {
        if (ended_) return 0;
        const std::streamoff here = bytes_.pubseekoff(0, std::ios::cur, std::ios::in);
        if (here < 0) return 0;
        const std::streamoff end = bytes_.pubseekoff(0, std::ios::end, std::ios::in);
        if (end < 0) return 0;
        bytes_.pubseekpos(here, std::ios::in);
        return static_cast<std::uint64_t>(std::max(end, here) - here);
    }

    /// Adds to the text what the stream has ready. Returns false at its end.
    bool fill() {
        if (ended_) return false;
        if (position_ > text_.size() / 2) text_.erase(0, std::exchange(position_, 0));
        const bool is_start = bytes_read_ == 0;
        std::string piece = fetch();
        if (is_start) {
            while (!ended_ && is_unclear_start(piece)) piece += fetch();
            is_binary_ = is_binary_ || begins_with(piece, planar_code_mark);
        }
        if (is_binary_) {
            text_ += piece;
            return true;
        }
        if (is_start) {
            decoder_ = byte_decoder(encoding_of_start(piece, options_.encoding));
            if (decoder_.width() == 1) refuse_binary(piece);
        }
        decoder_.decode(piece, text_);
        if (ended_) decoder_.finish(text_);
        return true;
    }

    /// Four bytes show an encoding, but a line of graph6 can be complete before that.
    static bool is_unclear_start(std::string_view start) {
        if (start.size() < planar_code_mark.size() && begins_with(planar_code_mark, start))
            return true;
        const bool is_line = start.size() > 1 && start.back() == '\n';
        return start.size() < 4 && (!is_line || start.find('\0') != not_found);
    }

    std::string fetch() {
        std::string piece = read_piece();
        ended_ = piece.empty();
        bytes_read_ += piece.size();
        return piece;
    }

    std::string read_piece() {
        using traits = std::streambuf::traits_type;
        constexpr std::streamsize largest_piece = 1 << 16;
        std::string piece;
        BOOST_TRY {
            if (bytes_.sgetc() != traits::eof()) {
                const auto ready = std::clamp<std::streamsize>(bytes_.in_avail(), 1, largest_piece);
                piece.resize(static_cast<std::size_t>(ready));
                piece.resize(static_cast<std::size_t>(bytes_.sgetn(piece.data(), ready)));
            }
        }
        BOOST_CATCH(const std::ios_base::failure& error) {
#ifndef BOOST_NO_EXCEPTIONS
            fail(0, "cannot be read: " + error.code().message());
#endif
        }
        BOOST_CATCH_END
        return piece;
    }

    void refuse_binary(std::string_view start) {
        using namespace std::string_view_literals;
        for (const std::string_view magic : {"\x1F\x8B"sv, "\xFD\x37zX"sv, "\x28\xB5\x2F\xFD"sv}) {
            if (begins_with(start, magic)) fail(0, "the file is compressed; unpack it first");
        }
        if (begins_with(start, "PK\x03\x04") || begins_with(start, "\xD0\xCF\x11\xE0"))
            fail(0, "the file is an archive or a spreadsheet; unpack it, or save it as CSV");
        if (contains(start.substr(0, 4), "\0"sv)) fail(0, "the file is binary, not text");
    }

    std::streambuf& bytes_;
    read_options options_;
    byte_decoder decoder_;
    std::string text_;  // consumed up to position_
    std::size_t position_ = 0;
    std::size_t line_ = 1;
    std::uint64_t bytes_read_ = 0;
    bool ended_ = false;
    bool is_binary_ = false;
};

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_TEXT_INPUT_HPP
