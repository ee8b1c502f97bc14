// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "options.hpp"

#include "input.hpp"

#include <boost_outerplanar/io/types/number.hpp>

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <cmath>
#include <filesystem>
#include <limits>
#include <utility>

namespace outerplanar_draw {
namespace {

// In the order of the enumerations.
constexpr std::array format_names{"svg", "json", "tikz", "dot", "graphml", "contest"};
constexpr std::array style_names{"visibility", "polyline",   "straight",
                                 "monotone",   "rectangles", "uniform"};
constexpr std::array method_names{"best", "umbrella", "pathwidth", "exact"};
constexpr std::array embedding_names{"free", "positions", "order", "outer"};
constexpr std::array header_names{"auto", "yes", "no"};

constexpr std::uint64_t most_jobs = 1024;

[[noreturn]] void refuse_together(const std::string& one, const std::string& other) {
    throw usage_error(one + " and " + other + " do not go together");
}

/// A setting that several options can make, with the one that made it.
template <typename Value>
class choice {
public:
    void make(Value value, const std::string& option) {
        if (is_made() && value_ != value) clash_with(option);
        value_ = value;
        option_ = option;
    }

    bool is_made() const { return !option_.empty(); }
    const std::string& option() const { return option_; }
    Value value() const { return value_; }

    [[noreturn]] void clash_with(const std::string& other) const {
        refuse_together(option_, other);
    }

private:
    Value value_{};
    std::string option_;
};

std::optional<output_format> format_of_file(const std::string& path) {
    std::string extension = std::filesystem::path(path).extension().string();
    if (extension.empty()) return std::nullopt;
    for (char& c : extension) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    if (extension == ".svg") return output_format::svg;
    if (extension == ".json" || extension == ".jsonl") return output_format::json;
    if (extension == ".tex" || extension == ".tikz") return output_format::tikz;
    if (extension == ".dot" || extension == ".gv") return output_format::dot;
    if (extension == ".graphml") return output_format::graphml;
    throw usage_error("cannot tell a format from the name " + path +
                      "; end it in .svg, .json, .tex, .gv or .graphml, or add --to FORMAT");
}

/// Digits are read exactly, and a number such as 1e9 as a `double`.
std::optional<std::uint64_t> to_whole_number(const std::string& text) {
    std::uint64_t exact = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), exact);
    if (error == std::errc() && end == text.data() + text.size()) return exact;
    const double number = bo::parse_number(text).value_or(-1);
    if (number < 0 || number >= 0x1p64 || number != std::floor(number)) return std::nullopt;
    return static_cast<std::uint64_t>(number);
}

class parser {
public:
    explicit parser(const std::vector<std::string_view>& arguments) : arguments_(arguments) {}

    options run() {
        bool only_files = false;
        while (next_ < arguments_.size() && result_.job != task::help &&
               result_.job != task::version) {
            const std::string argument(arguments_[next_++]);
            if (only_files || argument.size() < 2 || argument.front() != '-')
                take_input(argument);
            else if (argument == "--")
                only_files = true;
            else
                take_option(argument);
        }
        if (result_.job == task::score && !first_drawing_option_.empty())
            refuse_together("--score", first_drawing_option_);
        if (result_.job == task::draw) settle_drawing();
        return result_;
    }

private:
    void take_input(const std::string& path) {
        if (result_.input)
            throw usage_error("there can be one input, not both " + *result_.input + " and " +
                              path + "; the output follows -o");
        result_.input = path;
    }

    void take_option(const std::string& argument) {
        const std::size_t equals = argument.find('=');
        option_ = argument.substr(0, equals);
        if (equals != std::string::npos) attached_ = argument.substr(equals + 1);
        if (take_drawing_option()) {
            if (first_drawing_option_.empty()) first_drawing_option_ = option_;
        } else if (!take_general_option() && !take_input_option() && !take_limit()) {
            throw usage_error("unknown option " + option_);
        }
        if (attached_) throw usage_error(option_ + " takes no value");
    }

    bool take_general_option() {
        if (option_ == "-h" || option_ == "--help")
            result_.job = task::help;
        else if (option_ == "--version")
            result_.job = task::version;
        else if (option_ == "--score")
            result_.job = task::score;
        else if (option_ == "-q" || option_ == "--quiet")
            result_.quiet = true;
        else if (option_ == "-o" || option_ == "--output")
            result_.output = text();
        else if (option_ == "--jobs")
            result_.jobs = static_cast<std::size_t>(std::min(whole_number(1), most_jobs));
        else
            return false;
        return true;
    }

    bool take_input_option() {
        bo::read_limits& limits = result_.reading.limits;
        if (option_ == "--graph")
            result_.only_graph = whole_number(1);
        else if (option_ == "--header")
            result_.reading.header = one_of<bo::header_row>(header_names);
        else if (option_ == "--from")
            result_.reading.format = known(
                input_format_of(text()),
                "dot, graphml, gml, json, edges, dimacs, graph6, sparse6, planar-code, newick "
                "or dot-bracket");
        else if (option_ == "--encoding")
            result_.reading.encoding = known(
                encoding_of(text()), "utf-8, latin1, utf-16le, utf-16be, utf-32le or utf-32be");
        else if (option_ == "--max-vertices")
            take_count(limits.vertices);
        else if (option_ == "--max-edges")
            take_count(limits.edges);
        else if (option_ == "--max-bytes")
            take_count(limits.bytes);
        else if (option_ == "--max-nesting")
            take_count(limits.nesting);
        else
            return false;
        return true;
    }

    bool take_limit() {
        if (option_ == "--max-x")
            result_.max_x = whole_number(0);
        else if (option_ == "--max-y")
            result_.max_y = whole_number(0);
        else if (option_ == "--max-bends")
            result_.max_bends = whole_number(0);
        else
            return false;
        limit_option_ = option_;
        return true;
    }

    bool take_drawing_option() {
        if (option_ == "--to") {
            const auto format = one_of<output_format>(format_names);
            format_.make(format, "--to " + value_);
        } else if (option_ == "--style") {
            const auto style = one_of<drawing_style>(style_names);
            style_.make(style, "--style " + value_);
        } else if (option_ == "--method") {
            const auto method = one_of<drawing_method>(method_names);
            method_.make(method, "--method " + value_);
        } else if (option_ == "--label") {
            result_.label = text();
        } else if (option_ == "--page-width") {
            result_.page_width = whole_number(0);
        } else if (option_ == "--embedding") {
            const auto source = one_of<embedding_source>(embedding_names);
            embedding_.make(source, "--embedding " + value_);
        } else if (option_ == "--outer-face") {
            result_.outer_face = text();
            if (value_.find(',') == std::string::npos) refuse_value("two neighbours, as U,V");
        } else {
            return take_style_option() || take_budget();
        }
        return true;
    }

    /// Each of these selects the style or method that it belongs to.
    bool take_style_option() {
        if (option_ == "--small-area") {
            result_.small_area = true;
            method_.make(drawing_method::best, option_);
            embedding_.make(embedding_source::free, option_);
            style_.make(drawing_style::straight, option_);
        } else if (option_ == "--clearance") {
            result_.clearance = share();
            style_.make(drawing_style::uniform, option_);
        } else if (option_ == "--show-method") {
            result_.show_method = true;
            method_.make(drawing_method::umbrella, option_);
        } else if (option_ == "--keep-embedding") {
            result_.keep_embedding = true;
            method_.make(drawing_method::pathwidth, option_);
            style_.make(drawing_style::polyline, option_);
        } else if (option_ == "--weight") {
            result_.weight = text();
            style_.make(drawing_style::rectangles, option_);
        } else if (option_ == "--epsilon") {
            result_.epsilon = positive_number();
            style_.make(drawing_style::uniform, option_);
        } else {
            return false;
        }
        return true;
    }

    bool take_budget() {
        constexpr std::uint64_t most_mebibytes = std::numeric_limits<std::size_t>::max() >> 20;
        if (option_ == "--work")
            work_ = whole_number(0);
        else if (option_ == "--memory")
            result_.budget.memory =
                static_cast<std::size_t>(std::min(whole_number(1), most_mebibytes)) << 20;
        else if (option_ == "--time-limit")
            result_.seconds = positive_number();
        else
            return false;
        method_.make(drawing_method::exact, option_);
        return true;
    }

    /// Fills in what the options imply, and refuses those that contradict each other.
    void settle_drawing() {
        result_.format = format_.is_made()
                             ? format_.value()
                             : format_of_file(result_.output).value_or(output_format::svg);
        result_.method = method_.value();
        const bool is_layered = result_.method != drawing_method::best;

        if (result_.format == output_format::contest) {
            if (!style_.is_made())
                style_.make(is_layered ? drawing_style::polyline : drawing_style::uniform,
                            "--to contest");
            if (style_.value() == drawing_style::visibility ||
                style_.value() == drawing_style::rectangles)
                style_.clash_with("--to contest");
            if (result_.show_method) format_.clash_with("--show-method");
        } else if (!limit_option_.empty()) {
            style_.make(drawing_style::uniform, limit_option_);
        }
        result_.style = style_.value();
        if (is_layered && result_.style > drawing_style::straight)
            method_.clash_with("the style " + name_of(result_.style));

        if (result_.seconds) result_.budget.work = std::numeric_limits<std::uint64_t>::max();
        if (work_) result_.budget.work = *work_;
        settle_embedding();
    }

    void settle_embedding() {
        result_.embedding = embedding_.value();
        if (result_.embedding == embedding_source::free) {
            if (!result_.outer_face) return;
            throw usage_error(
                "--outer-face names a face of an embedding, so it needs "
                "--embedding positions, order or outer");
        }
        const std::string& option = embedding_.option();
        if (result_.style == drawing_style::monotone || result_.style == drawing_style::rectangles)
            style_.clash_with(option);
        if (result_.method == drawing_method::umbrella ||
            result_.method == drawing_method::pathwidth)
            method_.clash_with(option);
    }

    // Each of these takes the value of the current option.

    const std::string& text() {
        const bool follows = next_ < arguments_.size() && arguments_[next_].substr(0, 2) != "--";
        value_.clear();
        if (attached_)
            value_ = *std::exchange(attached_, std::nullopt);
        else if (follows)
            value_ = arguments_[next_++];
        if (value_.empty()) throw usage_error(option_ + " needs a value");
        return value_;
    }

    [[noreturn]] void refuse_value(const std::string& wanted) const {
        throw usage_error(option_ + " takes " + wanted + ", not " + value_);
    }

    template <typename Value>
    Value known(const std::optional<Value>& value, const std::string& wanted) const {
        if (!value) refuse_value(wanted);
        return *value;
    }

    template <typename Enum, std::size_t Count>
    Enum one_of(const std::array<const char*, Count>& names) {
        text();
        std::optional<Enum> found;
        std::string wanted = names[0];
        for (std::size_t i = 0; i < Count; ++i) {
            if (value_ == names[i]) found = static_cast<Enum>(i);
            if (i > 0) wanted.append(i + 1 < Count ? ", " : " or ").append(names[i]);
        }
        return known(found, wanted);
    }

    std::uint64_t whole_number(std::uint64_t least) {
        auto number = to_whole_number(text());
        if (number < least) number.reset();
        return known(number, "a whole number from " + std::to_string(least) + " up");
    }

    template <typename Count>
    void take_count(Count& count) {
        count = static_cast<Count>(
            std::min<std::uint64_t>(whole_number(1), std::numeric_limits<Count>::max()));
    }

    double share() {
        auto number = bo::parse_number(text());
        if (number < 0 || number > 1) number.reset();
        return known(number, "a number from 0 to 1");
    }

    double positive_number() {
        auto number = bo::parse_number(text());
        if (number <= 0) number.reset();
        return known(number, "a positive number");
    }

    const std::vector<std::string_view>& arguments_;
    std::size_t next_ = 0;
    std::string option_;
    std::optional<std::string> attached_;  // what follows the = of `option_`
    std::string value_;

    options result_;
    choice<output_format> format_;
    choice<drawing_style> style_;
    choice<drawing_method> method_;
    choice<embedding_source> embedding_;
    std::optional<std::uint64_t> work_;
    std::string limit_option_;
    std::string first_drawing_option_;
};

}  // namespace

options parse_options(const std::vector<std::string_view>& arguments) {
    return parser(arguments).run();
}

std::string name_of(drawing_style style) { return style_names.at(static_cast<std::size_t>(style)); }

std::string name_of(output_format format) {
    return format_names.at(static_cast<std::size_t>(format));
}

}  // namespace outerplanar_draw
