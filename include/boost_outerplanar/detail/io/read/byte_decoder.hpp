// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_BYTE_DECODER_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_BYTE_DECODER_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/unicode.hpp>
#include <boost_outerplanar/io/types/options.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace boost_outerplanar::detail::io::read {

inline std::optional<text_encoding> find_encoding(std::string_view name) {
    const std::string word = folded(name);
    if (word == "utf8") return text_encoding::utf8;
    if (is_one_of(word, {"latin1", "l1", "iso88591", "isoir100", "windows1252", "cp1252"}))
        return text_encoding::latin1;
    if (is_one_of(word, {"utf16", "utf16le"})) return text_encoding::utf16le;
    if (word == "utf16be") return text_encoding::utf16be;
    if (is_one_of(word, {"utf32", "utf32le"})) return text_encoding::utf32le;
    if (word == "utf32be") return text_encoding::utf32be;
    return std::nullopt;
}

/// The encoding that the first four bytes show: by a byte-order mark, or else, unless the caller
/// has `stated` one, by the zero bytes of a first character that is in Latin-1.
inline text_encoding encoding_of_start(std::string_view start, text_encoding stated) {
    using namespace std::string_view_literals;
    if (begins_with(start, utf8_byte_order_mark)) return text_encoding::utf8;
    if (begins_with(start, "\xFF\xFE\0\0"sv)) return text_encoding::utf32le;
    if (begins_with(start, "\0\0\xFE\xFF"sv)) return text_encoding::utf32be;
    if (begins_with(start, "\xFF\xFE")) return text_encoding::utf16le;
    if (begins_with(start, "\xFE\xFF")) return text_encoding::utf16be;
    if (stated != text_encoding::automatic) return stated;

    std::string zeros;
    for (const char c : start.substr(0, 4)) zeros += c == '\0' ? '0' : 'x';
    if (zeros == "x000") return text_encoding::utf32le;
    if (zeros == "000x") return text_encoding::utf32be;
    if (begins_with(zeros, "x0")) return text_encoding::utf16le;
    if (begins_with(zeros, "0x")) return text_encoding::utf16be;
    return text_encoding::automatic;
}

/// Turns bytes, in pieces of any size, into UTF-8 whose lines end in LF. It never fails: what
/// cannot be decoded becomes a byte that is not UTF-8, so that `graph_text` refuses only the graph
/// that has it. With the encoding `automatic`, only the ends of lines change.
class byte_decoder {
public:
    explicit byte_decoder(text_encoding encoding = text_encoding::automatic)
        : encoding_(encoding) {}

    text_encoding encoding() const { return encoding_; }

    /// The number of bytes in a code unit.
    std::size_t width() const {
        if (encoding_ == text_encoding::utf16le || encoding_ == text_encoding::utf16be) return 2;
        return encoding_ == text_encoding::utf32le || encoding_ == text_encoding::utf32be ? 4 : 1;
    }

    void decode(std::string_view bytes, std::string& text) {
        if (width() > 1) {
            for (const char c : bytes) add_to_unit(static_cast<unsigned char>(c), text);
        } else if (encoding_ == text_encoding::latin1) {
            for (const char c : bytes) put(from_windows_1252(c), text);
        } else if (!after_return_ && bytes.find('\r') == not_found) {
            text += bytes;
        } else {
            for (const char c : bytes) put_byte(c, text);
        }
    }

    /// Marks a character that the end of the input cut short.
    void finish(std::string& text) const {
        if (unit_bytes_ != 0 || high_surrogate_ != 0) text += damage;
    }

private:
    static constexpr char damage = '\xFF';

    void add_to_unit(std::uint64_t byte, std::string& text) {
        const bool big_endian =
            encoding_ == text_encoding::utf16be || encoding_ == text_encoding::utf32be;
        unit_ = big_endian ? unit_ << 8 | byte : unit_ | byte << (8 * unit_bytes_);
        if (++unit_bytes_ < width()) return;
        unit_bytes_ = 0;
        const std::uint64_t unit = std::exchange(unit_, 0);
        if (const std::uint64_t high = std::exchange(high_surrogate_, 0); high != 0) {
            if (is_low_surrogate(unit)) return put(join_surrogates(high, unit), text);
            put_byte(damage, text);
        }
        if (is_high_surrogate(unit))
            high_surrogate_ = unit;
        else
            put(unit, text);
    }

    void put(std::uint64_t code, std::string& text) {
        if (code < 0x80) return put_byte(static_cast<char>(code), text);
        if (!is_character(code)) return put_byte(damage, text);
        after_return_ = false;
        append_utf8(text, code);
    }

    void put_byte(char c, std::string& text) {
        if (c != '\n' || !after_return_) text += c == '\r' ? '\n' : c;
        after_return_ = c == '\r';
    }

    text_encoding encoding_;
    std::uint64_t unit_ = 0;
    std::size_t unit_bytes_ = 0;
    std::uint64_t high_surrogate_ = 0;
    bool after_return_ = false;
};

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_BYTE_DECODER_HPP
