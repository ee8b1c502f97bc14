// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_ENTITIES_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_ENTITIES_HPP

#include <boost_outerplanar/detail/io/read/ascii.hpp>
#include <boost_outerplanar/detail/io/read/numerals.hpp>
#include <boost_outerplanar/detail/io/unicode.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace boost_outerplanar::detail::io::read {

/// The code point of "amp", "#38" or "#x26".
inline std::optional<std::uint64_t> xml_entity(std::string_view name) {
    if (begins_with(name, "#x")) return to_unsigned(name.substr(2), 16);
    if (begins_with(name, "#")) return to_unsigned(name.substr(1));
    if (name == "amp") return '&';
    if (name == "lt") return '<';
    if (name == "gt") return '>';
    if (name == "quot") return '"';
    if (name == "apos") return '\'';
    return std::nullopt;
}

/// The same, with HTML's names for the characters of Latin-1 and for the Greek letters.
inline std::optional<std::uint64_t> html_entity(std::string_view name) {
    constexpr std::string_view from_a0 =
        " nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg"
        " plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34"
        " iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave"
        " Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute"
        " Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave"
        " eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml"
        " divide oslash ugrave uacute ucirc uuml yacute thorn yuml ";
    constexpr std::string_view from_3b1 =
        " alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
        " sigmaf sigma tau upsilon phi chi psi omega ";
    const auto find = [](std::string_view list, const std::string& word, std::uint64_t first) {
        const std::size_t at = contains(word, " ") ? not_found : list.find(' ' + word + ' ');
        if (at == not_found) return std::optional<std::uint64_t>();
        for (const char c : list.substr(0, at)) first += c == ' ' ? 1 : 0;
        return std::optional(first);
    };
    if (const auto code = xml_entity(name)) return code;
    if (const auto code = find(from_a0, std::string(name), 0xA0)) return code;
    const std::string lower = lower_case(name);
    return find(from_3b1, lower, lower == name ? 0x3B1 : 0x391);
}

/// Appends the character of the reference, such as "&amp;", that begins `text`. Returns the length
/// of the reference, or 0 if `lookup` knows none.
template <typename Lookup>
std::size_t append_entity(std::string& out, std::string_view text, Lookup lookup) {
    constexpr std::size_t longest = 16;
    const std::size_t end = text.substr(0, longest).find(';');
    const auto code = end == not_found ? std::nullopt : lookup(text.substr(1, end - 1));
    if (!code || !is_character(*code)) return 0;
    append_utf8(out, *code);
    return end + 1;
}

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_ENTITIES_HPP
