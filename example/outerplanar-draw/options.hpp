// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_OPTIONS_HPP
#define BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_OPTIONS_HPP

#include <boost_outerplanar/io/read_options.hpp>
#include <boost_outerplanar/search_budget.hpp>

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace outerplanar_draw {

namespace bo = boost_outerplanar;

/// The command line asks for something impossible. The program ends with status 2.
struct usage_error : std::runtime_error {
    using runtime_error::runtime_error;
};

enum class task { draw, score, help, version };
enum class output_format { svg, json, tikz, dot, graphml, contest };
enum class drawing_style { visibility, polyline, straight, monotone, rectangles, uniform };
enum class drawing_method { best, umbrella, pathwidth, exact };
enum class embedding_source { free, positions, order, outer };

/// Stands for the number of the graph in the name of the output file.
inline constexpr std::string_view number_mark = "{}";

/// What the command line asks for. The values go together.
struct options {
    task job = task::draw;
    bool quiet = false;
    std::size_t jobs = 1;

    std::optional<std::string> input;  ///< "-" is standard input
    bo::read_options reading;
    std::optional<std::uint64_t> only_graph;
    std::optional<std::string> label;

    std::string output = "-";
    output_format format = output_format::svg;
    std::optional<std::uint64_t> page_width;

    drawing_style style = drawing_style::visibility;
    drawing_method method = drawing_method::best;
    embedding_source embedding = embedding_source::free;
    std::optional<std::string> outer_face;  ///< two names, joined by a comma
    bool small_area = false;
    bool keep_embedding = false;
    bool show_method = false;
    std::optional<std::string> weight;

    bo::search_budget budget;
    std::optional<double> seconds;

    std::optional<std::uint64_t> max_x;
    std::optional<std::uint64_t> max_y;
    std::optional<std::uint64_t> max_bends;
    std::optional<double> epsilon;
    std::optional<double> clearance;

    bool has_file_per_graph() const { return output.find(number_mark) != std::string::npos; }
};

/// Throws `usage_error`.
options parse_options(const std::vector<std::string_view>& arguments);

std::string name_of(drawing_style style);
std::string name_of(output_format format);

std::string_view help_text();

}  // namespace outerplanar_draw

#endif  // BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_OPTIONS_HPP
