// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TEX_TEXT_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TEX_TEXT_HPP

// Users' text in LaTeX, without packages.

#include <boost_outerplanar/detail/config.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

namespace boost_outerplanar::detail::io::write {

using tex_spelling = std::pair<char32_t, std::string_view>;

/// Right in both of LaTeX's usual font encodings, OT1 and T1. `{}` also prevents ligatures.
inline constexpr std::array<tex_spelling, 28> tex_specials{
    {{'#', "\\#"},
     {'$', "\\$"},
     {'%', "\\%"},
     {'&', "\\&"},
     {'_', "\\_"},
     {'{', "\\{"},
     {'}', "\\}"},
     {'\\', "\\textbackslash{}"},
     {'~', "\\textasciitilde{}"},
     {'^', "\\textasciicircum{}"},
     {'<', "\\textless{}"},
     {'>', "\\textgreater{}"},
     {'|', "\\textbar{}"},
     {'"', "\\texttt{\\char34}"},
     {'`', "\\textasciigrave{}"},
     {'\'', "\\textquotesingle{}"},
     {'-', "-{}"},
     {',', ",{}"},
     {0xFFFD, "?"},
     // The letters of Latin Extended-A that neither encoding has.
     {0x126, "\\rlap{\\raisebox{.45ex}{-{}-}}H"},
     {0x127, "\\rlap{\\raisebox{.7ex}{-}}h"},
     {0x138, "\\ensuremath{\\kappa}"},
     {0x13F, "L\\llap{\\textperiodcentered}"},
     {0x140, "l\\textperiodcentered{}"},
     {0x149, "'n"},
     {0x166, R"(\rlap{\kern.18em\raisebox{.2ex}{-}}T)"},
     {0x167, "\\rlap{-}t"},
     {0x17F, "s"}}};

/// What only T1 has. A document that has not asked for it is in OT1.
inline constexpr std::array<tex_spelling, 24> tex_t1_letters{{{0xAB, "guillemotleft"},
                                                              {0xBB, "guillemotright"},
                                                              {0xD0, "DH"},
                                                              {0xDE, "TH"},
                                                              {0xF0, "dh"},
                                                              {0xFE, "th"},
                                                              {0x104, "k A"},
                                                              {0x105, "k a"},
                                                              {0x110, "DJ"},
                                                              {0x111, "dj"},
                                                              {0x118, "k E"},
                                                              {0x119, "k e"},
                                                              {0x12E, "k I"},
                                                              {0x12F, "k i"},
                                                              {0x14A, "NG"},
                                                              {0x14B, "ng"},
                                                              {0x172, "k U"},
                                                              {0x173, "k u"},
                                                              {0x1EA, "k O"},
                                                              {0x1EB, "k o"},
                                                              {0x201A, "quotesinglbase"},
                                                              {0x201E, "quotedblbase"},
                                                              {0x2039, "guilsinglleft"},
                                                              {0x203A, "guilsinglright"}}};

/// From U+03B1 on.
inline constexpr std::array<std::string_view, 25> tex_greek_letters{
    "\\alpha",  "\\beta", "\\gamma", "\\delta",    "\\varepsilon", "\\zeta", "\\eta",
    "\\theta",  "\\iota", "\\kappa", "\\lambda",   "\\mu",         "\\nu",   "\\xi",
    "o",        "\\pi",   "\\rho",   "\\varsigma", "\\sigma",      "\\tau",  "\\upsilon",
    "\\varphi", "\\chi",  "\\psi",   "\\omega"};

/// Empty if the character stands for itself.
inline std::string tex_command(char32_t code) {
    for (const auto& [special, spelling] : tex_specials) {
        if (code == special) return std::string(spelling);
    }
    if (code < 0x80) return {};
    for (const auto& [letter, command] : tex_t1_letters) {
        if (code == letter) return R"({\fontencoding{T1}\selectfont\)" + std::string(command) + '}';
    }
    if (code >= 0x3B1 && code < 0x3B1 + tex_greek_letters.size())
        return "\\ensuremath{" + std::string(tex_greek_letters[code - 0x3B1]) + '}';
    if (code >= 0x2080 && code <= 0x2089)
        return std::string("\\textsubscript{") + static_cast<char>('0' + code - 0x2080) + '}';
    return {};
}

/// Whether pdfLaTeX sets the character, as it is or by our command. The ranges are those that
/// LaTeX 2022 takes in OT1, without some rare symbols.
inline bool is_known_to_pdflatex(char32_t code) {
    constexpr std::array<std::pair<char32_t, char32_t>, 22> ranges{
        {{0, 0x17F},       {0x192, 0x192},   {0x1C4, 0x1D4},   {0x1E2, 0x1E3},   {0x1E6, 0x1E9},
         {0x1F4, 0x1F5},   {0x218, 0x21B},   {0x232, 0x233},   {0x1E02, 0x1E03}, {0x1E1E, 0x1E21},
         {0x1E9E, 0x1E9E}, {0x1EF2, 0x1EF3}, {0x2010, 0x2016}, {0x2018, 0x2019}, {0x201C, 0x201D},
         {0x2020, 0x2022}, {0x2026, 0x2026}, {0x2030, 0x2031}, {0x20AC, 0x20AC}, {0x2122, 0x2122},
         {0x2190, 0x2193}, {0xFB00, 0xFB06}}};
    const auto holds = [&](const auto& range) {
        return range.first <= code && code <= range.second;
    };
    return std::any_of(ranges.begin(), ranges.end(), holds) || !tex_command(code).empty();
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TEX_TEXT_HPP
