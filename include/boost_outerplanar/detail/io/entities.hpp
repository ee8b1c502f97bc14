// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_ENTITIES_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_ENTITIES_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/unicode.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace boost_outerplanar::detail::io {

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

/// The same, with the names of HTML 4, which are those that Graphviz knows.
inline std::optional<std::uint64_t> html_entity(std::string_view name) {
    // The names after a code point are its own and those of the next ones.
    constexpr std::string_view names =
        " #A0 nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr"
        " deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34"
        " iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml"
        " Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave"
        " Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil"
        " egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde"
        " ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml #152 OElig oelig #160"
        " Scaron scaron #178 Yuml #192 fnof #2C6 circ #2DC tilde #391 Alpha Beta Gamma Delta"
        " Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho #3A3 Sigma Tau Upsilon"
        " Phi Chi Psi Omega #3B1 alpha beta gamma delta epsilon zeta eta theta iota kappa lambda"
        " mu nu xi omicron pi rho sigmaf sigma tau upsilon phi chi psi omega #3D1 thetasym upsih"
        " #3D6 piv #2002 ensp emsp #2009 thinsp #200C zwnj zwj lrm rlm #2013 ndash mdash #2018"
        " lsquo rsquo sbquo #201C ldquo rdquo bdquo #2020 dagger Dagger bull #2026 hellip #2030"
        " permil #2032 prime Prime #2039 lsaquo rsaquo #203E oline #2044 frasl #20AC euro #2111"
        " image #2118 weierp #211C real #2122 trade #2135 alefsym #2190 larr uarr rarr darr harr"
        " #21B5 crarr #21D0 lArr uArr rArr dArr hArr #2200 forall #2202 part exist #2205 empty"
        " #2207 nabla isin notin #220B ni #220F prod #2211 sum minus #2217 lowast #221A radic"
        " #221D prop infin #2220 ang #2227 and or cap cup int #2234 there4 #223C sim #2245 cong"
        " #2248 asymp #2260 ne equiv #2264 le ge #2282 sub sup nsub #2286 sube supe #2295 oplus"
        " #2297 otimes #22A5 perp #22C5 sdot #2308 lceil rceil lfloor rfloor #2329 lang rang #25CA"
        " loz #2660 spades #2663 clubs #2665 hearts diams ";
    if (begins_with(name, "#X")) return to_unsigned(name.substr(2), 16);
    if (const auto code = xml_entity(name)) return code;
    if (name.find_first_of(" #") != not_found) return std::nullopt;
    const std::size_t at = names.find(' ' + std::string(name) + ' ');
    if (at == not_found) return std::nullopt;
    std::string_view run = names.substr(0, at);
    run.remove_prefix(run.rfind('#') + 1);
    const std::uint64_t first = to_unsigned(take_word(run), 16).value_or(0);
    return first + static_cast<std::uint64_t>(std::count(run.begin(), run.end(), ' '));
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

/// Appends the entity or else the character that begins `text`, and returns its length.
inline std::size_t append_html_character(std::string& shown, std::string_view text) {
    const std::size_t length = text.front() == '&' ? append_entity(shown, text, html_entity) : 0;
    if (length == 0) shown += text.front();
    return std::max<std::size_t>(length, 1);
}

}  // namespace boost_outerplanar::detail::io

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_ENTITIES_HPP
