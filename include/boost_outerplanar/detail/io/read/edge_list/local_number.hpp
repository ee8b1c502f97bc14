// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_LOCAL_NUMBER_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_LOCAL_NUMBER_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

// Numbers as the spreadsheets of different countries write them.

namespace boost_outerplanar::detail::io::read::edge_list {

/// Turns each no-break space, wide or narrow, and each apostrophe into a space.
inline std::string with_plain_gaps(std::string_view field) {
    std::string plain;
    while (!field.empty()) {
        std::size_t gap = 0;
        for (const std::string_view sign : {"\xC2\xA0", "\xE2\x80\xAF", "'"}) {
            if (begins_with(field, sign)) gap = sign.size();
        }
        plain += gap != 0 ? ' ' : field.front();
        field.remove_prefix(std::max<std::size_t>(gap, 1));
    }
    return plain;
}

/// Digits, perhaps with a sign and with separators: 1.5, 1,5 or 1 234.
inline bool looks_numeric(std::string_view field) {
    return is_numeral(field) ||
           (with_plain_gaps(field).find_first_not_of("0123456789+-,. ") == not_found &&
            std::any_of(field.begin(), field.end(), is_digit));
}

/// The number, if `decimal_mark` is its decimal mark and any other marks set off its thousands.
inline std::optional<std::string> number_with_mark(const std::string& field, char decimal_mark) {
    const std::size_t end = std::min(field.find(decimal_mark), field.size());
    const std::size_t first_mark = std::min(field.find_first_of(",. "), end);
    std::string plain = field.substr(0, first_mark);
    const std::size_t first_digit = plain.find_first_not_of("+-");
    if (first_mark < end &&
        (first_digit == not_found || plain[first_digit] == '0' || plain.size() - first_digit > 3))
        return std::nullopt;
    for (std::size_t at = first_mark; at < end; at += 4) {
        if (field[at] != field[first_mark] || end - at < 4 || !to_unsigned(field.substr(at + 1, 3)))
            return std::nullopt;
        plain += field.substr(at + 1, 3);
    }
    if (end < field.size()) plain += '.' + field.substr(end + 1);
    return is_numeral(plain) ? std::optional(plain) : std::nullopt;
}

/// Respells 1,5 and 1.234,5 and 1,234.5 with a decimal point alone. 1,500 has two readings, and so
/// gets none.
inline std::optional<std::string> plain_number(std::string_view field) {
    if (is_numeral(field)) return std::string(field);
    const std::string text = with_plain_gaps(field);
    const auto with_point = number_with_mark(text, '.');
    const auto with_comma = number_with_mark(text, ',');
    if (with_point && with_comma && with_point != with_comma) return std::nullopt;
    return with_point ? with_point : with_comma;
}

}  // namespace boost_outerplanar::detail::io::read::edge_list

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_LOCAL_NUMBER_HPP
