// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TEXT_BUFFER_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TEXT_BUFFER_HPP

#include <boost_outerplanar/detail/config.hpp>

#include <array>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <locale>
#include <ostream>
#include <sstream>
#include <string>
#include <string_view>
#include <type_traits>

namespace boost_outerplanar::detail::io::write {

/// `value` as `<<` prints it in the classic locale, with all the digits of a `double`.
template <typename Value>
std::string streamed(const Value& value) {
    std::ostringstream out;
    out.imbue(std::locale::classic());
    out.precision(std::numeric_limits<double>::max_digits10);
    out << value;
    return out.str();
}

template <typename Number>
std::string digits_of(Number value) {
    std::array<char, 32> digits{};
    char* const first = digits.data();
    return {first, std::to_chars(first, first + digits.size(), value).ptr};
}

/// A JSON number that reads back as the finite `value`.
inline std::string round_trip_digits(double value) {
#ifdef __cpp_lib_to_chars
    return digits_of(value);
#else
    return streamed(value);
#endif
}

/// Collects text and hands it to a stream in large pieces. The stream's locale, width and flags
/// have no say in it. `finish` must follow the last piece.
class text_buffer {
public:
    explicit text_buffer(std::ostream& out) : out_(&out) {}

    text_buffer& operator<<(std::string_view text) {
        text_ += text;
        if (text_.size() > piece_size) finish();
        return *this;
    }

    text_buffer& operator<<(char c) {
        text_ += c;
        return *this;
    }

    template <typename Integer, std::enable_if_t<std::is_integral_v<Integer>, int> = 0>
    text_buffer& operator<<(Integer value) {
        return *this << digits_of(value);
    }

    /// A length on the page: to two decimals, without an exponent or trailing zeros.
    text_buffer& operator<<(double length) {
        const std::int64_t hundredths = std::llround(std::abs(length) * 100);
        if (length < 0 && hundredths > 0) *this << '-';
        *this << hundredths / 100;
        if (hundredths % 100 != 0) *this << '.' << static_cast<char>('0' + hundredths / 10 % 10);
        if (hundredths % 10 != 0) *this << static_cast<char>('0' + hundredths % 10);
        return *this;
    }

    void finish() {
        out_->write(text_.data(), static_cast<std::streamsize>(text_.size()));
        text_.clear();
    }

private:
    static constexpr std::size_t piece_size = std::size_t{1} << 16;

    std::ostream* out_;
    std::string text_;
};

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TEXT_BUFFER_HPP
