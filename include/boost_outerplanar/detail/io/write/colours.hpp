// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_COLOURS_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_COLOURS_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/io/types/number.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace boost_outerplanar::detail::io::write {

/// 0xTTRRGGBB, where T is the transparency. The page may be light or dark, so our own lines have a
/// middle tone that shows on both, and text always stands on a fill.
using colour = std::uint32_t;

inline constexpr colour text_colour = 0x14233C;
inline constexpr colour light_text_colour = 0xFBFCFE;
inline constexpr colour edge_colour = 0x74819A;
inline constexpr colour vertex_colour = 0x4479C9;
inline constexpr colour vertex_fill = 0xE4EEFC;
inline constexpr colour tile_colour = 0x46536B;
inline constexpr colour tag_fill = 0xF3F6FA;
inline constexpr colour accent_colour = 0xD9534A;
inline constexpr colour clear_colour = 0xFFFFFFFF;

/// For areas. Neighbours in the list differ in lightness too, for readers who confuse hues.
inline constexpr std::array<colour, 7> palette{0xA9CBF0, 0xFBE3A1, 0x9BD4B4, 0xF8C9C4,
                                               0xC3B3E6, 0xD9EBB0, 0xF5BC8B};

/// Of red, green and blue.
inline std::string hex_digits(colour rgb) {
    std::string digits;
    for (int shift = 20; shift >= 0; shift -= 4) digits += "0123456789ABCDEF"[rgb >> shift & 15];
    return digits;
}

inline double opacity_of(colour ink) { return 1 - (ink >> 24) / 255.0; }

inline std::array<double, 3> channels_of(colour rgb) {
    return {(rgb >> 16 & 255) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0};
}

inline colour from_channels(const std::array<double, 3>& channels) {
    colour rgb = 0;
    for (const double share : channels)
        rgb = rgb << 8 | static_cast<colour>(std::lround(255 * share));
    return rgb;
}

/// Whether light text is easier to read on this fill.
inline bool is_dark(colour fill) {
    const auto [red, green, blue] = channels_of(fill);
    return (1 - (0.3 * red + 0.59 * green + 0.11 * blue)) * opacity_of(fill) > 0.58;
}

/// The names of X11, as Graphviz uses them, and the few that only CSS has.
inline constexpr std::string_view colour_names =
    " aliceblue=F0F8FF antiquewhite=FAEBD7 aqua=00FFFF aquamarine=7FFFD4 azure=F0FFFF "
    "beige=F5F5DC bisque=FFE4C4 black=000000 blanchedalmond=FFEBCD blue=0000FF blueviolet=8A2BE2 "
    "brown=A52A2A burlywood=DEB887 cadetblue=5F9EA0 chartreuse=7FFF00 chocolate=D2691E "
    "coral=FF7F50 cornflowerblue=6495ED cornsilk=FFF8DC crimson=DC143C cyan=00FFFF "
    "darkblue=00008B darkcyan=008B8B darkgoldenrod=B8860B darkgray=A9A9A9 darkgreen=006400 "
    "darkkhaki=BDB76B darkmagenta=8B008B darkolivegreen=556B2F darkorange=FF8C00 "
    "darkorchid=9932CC darkred=8B0000 darksalmon=E9967A darkseagreen=8FBC8F darkslateblue=483D8B "
    "darkslategray=2F4F4F darkturquoise=00CED1 darkviolet=9400D3 deeppink=FF1493 "
    "deepskyblue=00BFFF dimgray=696969 dodgerblue=1E90FF firebrick=B22222 floralwhite=FFFAF0 "
    "forestgreen=228B22 fuchsia=FF00FF gainsboro=DCDCDC ghostwhite=F8F8FF gold=FFD700 "
    "goldenrod=DAA520 gray=C0C0C0 green=00FF00 greenyellow=ADFF2F honeydew=F0FFF0 hotpink=FF69B4 "
    "indianred=CD5C5C indigo=4B0082 ivory=FFFFF0 khaki=F0E68C lavender=E6E6FA "
    "lavenderblush=FFF0F5 lawngreen=7CFC00 lemonchiffon=FFFACD lightblue=ADD8E6 "
    "lightcoral=F08080 lightcyan=E0FFFF lightgoldenrod=EEDD82 lightgoldenrodyellow=FAFAD2 "
    "lightgray=D3D3D3 lightgreen=90EE90 lightpink=FFB6C1 lightsalmon=FFA07A lightseagreen=20B2AA "
    "lightskyblue=87CEFA lightslateblue=8470FF lightslategray=778899 lightsteelblue=B0C4DE "
    "lightyellow=FFFFE0 lime=00FF00 limegreen=32CD32 linen=FAF0E6 magenta=FF00FF maroon=B03060 "
    "mediumaquamarine=66CDAA mediumblue=0000CD mediumorchid=BA55D3 mediumpurple=9370DB "
    "mediumseagreen=3CB371 mediumslateblue=7B68EE mediumspringgreen=00FA9A "
    "mediumturquoise=48D1CC mediumvioletred=C71585 midnightblue=191970 mintcream=F5FFFA "
    "mistyrose=FFE4E1 moccasin=FFE4B5 navajowhite=FFDEAD navy=000080 navyblue=000080 "
    "oldlace=FDF5E6 olive=808000 olivedrab=6B8E23 orange=FFA500 orangered=FF4500 orchid=DA70D6 "
    "palegoldenrod=EEE8AA palegreen=98FB98 paleturquoise=AFEEEE palevioletred=DB7093 "
    "papayawhip=FFEFD5 peachpuff=FFDAB9 peru=CD853F pink=FFC0CB plum=DDA0DD powderblue=B0E0E6 "
    "purple=A020F0 rebeccapurple=663399 red=FF0000 rosybrown=BC8F8F royalblue=4169E1 "
    "saddlebrown=8B4513 salmon=FA8072 sandybrown=F4A460 seagreen=2E8B57 seashell=FFF5EE "
    "sienna=A0522D silver=C0C0C0 skyblue=87CEEB slateblue=6A5ACD slategray=708090 snow=FFFAFA "
    "springgreen=00FF7F steelblue=4682B4 tan=D2B48C teal=008080 thistle=D8BFD8 tomato=FF6347 "
    "turquoise=40E0D0 violet=EE82EE violetred=D02090 wheat=F5DEB3 white=FFFFFF whitesmoke=F5F5F5 "
    "yellow=FFFF00 yellowgreen=9ACD32 ";

/// Also gray0 to gray100, and X11's four shades of a name, such as red3. Those are computed from
/// the name's colour, and may be a little off.
inline std::optional<colour> named_colour(std::string name) {
    name.erase(std::remove(name.begin(), name.end(), ' '), name.end());
    if (const std::size_t place = name.find("grey"); place != not_found) name[place + 2] = 'a';
    const std::size_t length = name.find_last_not_of("0123456789") + 1;
    const std::size_t place = colour_names.find(' ' + name.substr(0, length) + '=');
    if (place == not_found) return std::nullopt;
    const auto rgb =
        static_cast<colour>(*to_unsigned(colour_names.substr(place + length + 2, 6), 16));
    if (length == name.size()) return rgb;

    const std::uint64_t number = to_unsigned(name.substr(length)).value_or(101);
    if (name.substr(0, length) == "gray" && number <= 100) {
        const double share = static_cast<double>(number) / 100;
        return from_channels({share, share, share});
    }
    if (number < 1 || number > 4 || rgb == 0) return std::nullopt;
    constexpr std::array<double, 4> shades{1, 0.933, 0.804, 0.545};
    std::array<double, 3> channels = channels_of(rgb);
    const double brightest = *std::max_element(channels.begin(), channels.end());
    for (double& share : channels) share *= shades[number - 1] / brightest;
    return from_channels(channels);
}

/// RGB, RRGGBB or RRGGBBAA.
inline std::optional<colour> hex_colour(std::string_view digits) {
    const std::optional<std::uint64_t> number = to_unsigned(digits, 16);
    if (!number) return std::nullopt;
    const auto bits = static_cast<colour>(*number);
    if (digits.size() == 3) return (bits >> 8 << 16 | (bits >> 4 & 15) << 8 | (bits & 15)) * 17;
    if (digits.size() == 6) return bits;
    if (digits.size() == 8) return ~bits << 24 | bits >> 8;
    return std::nullopt;
}

/// Hue, saturation and value, each from 0 to 1.
inline std::optional<colour> hsv_colour(std::string text) {
    std::replace(text.begin(), text.end(), ',', ' ');
    std::string_view rest = text;
    std::array<double, 3> hsv{};
    for (double& share : hsv) {
        share = parse_number(take_word(rest)).value_or(-1);
        if (share < 0 || share > 1) return std::nullopt;
    }
    if (!trimmed(rest).empty()) return std::nullopt;
    const auto channel = [&](double sector) {
        const double turn = std::fmod(sector + 6 * hsv[0], 6);
        return hsv[2] * (1 - hsv[1] * std::clamp(std::min(turn, 4 - turn), 0.0, 1.0));
    };
    return from_channels({channel(5), channel(3), channel(1)});
}

/// A colour as Graphviz spells it. Of a list such as "red;0.3:blue", the first.
inline std::optional<colour> parse_colour(std::string_view value) {
    std::string text = lower_case(trimmed(value.substr(0, value.find_first_of(":;"))));
    if (begins_with(text, "/x11/") || begins_with(text, "/svg/")) text.erase(0, 5);
    if (text.empty()) return std::nullopt;
    if (is_one_of(text, {"none", "transparent", "invis"})) return clear_colour;
    if (text[0] == '#') return hex_colour(text.substr(1));
    return is_letter(text[0]) ? named_colour(text) : hsv_colour(text);
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_COLOURS_HPP
