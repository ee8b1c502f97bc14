// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TEXT_BUFFER_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TEXT_BUFFER_HPP

#include <boost_outerplanar/detail/page/number_text.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <ostream>
#include <string>
#include <string_view>
#include <type_traits>

namespace boost_outerplanar::detail::io::write {

using page::digits_of;
using page::round_trip_digits;

/// A length on the page: to two decimals or as many as given, without an exponent or trailing
/// zeros.
inline std::string length_text(double length, int decimals = 2) {
    std::int64_t unit = 1;
    for (int i = 0; i < decimals; ++i) unit *= 10;
    const std::int64_t steps = std::llround(std::abs(length) * static_cast<double>(unit));
    std::string text = length < 0 && steps > 0 ? "-" : "";
    text += digits_of(steps / unit);
    if (steps % unit == 0) return text;
    text.append(".").append(digits_of(unit + steps % unit), 1);
    return text.erase(text.find_last_not_of('0') + 1);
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

    text_buffer& operator<<(double length) { return *this << length_text(length); }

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
