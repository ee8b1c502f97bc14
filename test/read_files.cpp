// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "support/read_text.hpp"

#include <boost_outerplanar/io/graph_reader.hpp>

#include <boost/test/unit_test.hpp>

#include <array>
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <initializer_list>
#include <istream>
#include <random>
#include <sstream>
#include <streambuf>
#include <string>
#include <utility>

// What all formats share: decoding, detection, limits and streams.
BOOST_FIXTURE_TEST_SUITE(read_files, support::text_reading<boost_outerplanar::graph_reader>)

namespace bo = boost_outerplanar;

struct sample {
    bo::input_format format;
    std::string text;  // in Latin-1
    std::string graph;
};

const std::array<sample, 6> samples{{
    {bo::input_format::dot, "/* c */\ngraph\n{\n\xE9 -- b -- c\n}\n", "é b c | é-b b-c"},
    {bo::input_format::graphml,
     "<graphml>\n<graph><node id='\xE9'/><node id='b'/><node id='c'/>\n<edge source='\xE9' "
     "target='b'/>"
     "<edge source='b' target='c'/></graph></graphml>\n",
     "é b c | é-b b-c"},
    {bo::input_format::edge_list, "source,target\n\xE9,b\nb,c\n", "é b c | é-b b-c"},
    {bo::input_format::json,
     "{\n\"nodes\": [\"\xE9\", 1, 2], \"links\":\n[{\"source\": 1, \"target\": 2}, {\"source\": 2, "
     "\"target\": 2}]}\n",
     "é 1 2 | 1-2 2-2"},
    {bo::input_format::graph6, "Bg\n", "0 1 2 | 0-1 1-2"},
    {bo::input_format::graph6, ":Bd\n", "0 1 2 | 0-1 1-2"},
}};

std::string replaced(const std::string& text, char old, const std::string& replacement) {
    std::string result;
    for (const char c : text) result += c == old ? replacement : std::string(1, c);
    return result;
}

std::string utf8(const std::string& latin1) { return replaced(latin1, '\xE9', "é"); }

std::string wide(const std::u16string& text, std::size_t width, bool big_endian) {
    std::string bytes;
    for (const char16_t unit : text) {
        for (std::size_t i = 0; i < width; ++i)
            bytes +=
                static_cast<char>(unsigned{unit} >> 8 * (big_endian ? width - 1 - i : i) & 0xFF);
    }
    return bytes;
}

/// Gives one byte at a time, like a slow pipe.
class trickle : public std::streambuf {
public:
    explicit trickle(std::string text) : text_(std::move(text)) {}
    std::size_t given() const { return given_; }

private:
    int_type underflow() override {
        if (given_ == text_.size()) return traits_type::eof();
        char* const next = &text_[given_++];
        setg(next, next, next + 1);
        return traits_type::to_int_type(*next);
    }

    std::string text_;
    std::size_t given_ = 0;
};

BOOST_AUTO_TEST_CASE(every_way_to_save_a_file_gives_the_same_graph) {
    for (const sample& each : samples) {
        const std::string clean = utf8(each.text);
        for (const std::string& text :
             {clean, "\xEF\xBB\xBF" + clean, replaced(clean, '\n', "\r\n"),
              replaced(clean, '\n', "\r"), "\n \n" + replaced(clean, '\n', " \n\n"),
              clean.substr(0, clean.size() - 1)})
            reads(text, each.graph);

        std::u16string units;
        for (const char c : replaced(each.text, '\n', "\r\n"))
            units += static_cast<unsigned char>(c);
        for (const std::u16string& text : {units, u'\uFEFF' + units}) {
            for (const std::size_t variant : {0U, 1U, 2U, 3U}) {
                trickle bytes(wide(text, variant < 2 ? 2 : 4, variant % 2 == 0));
                std::istream in(&bytes);
                BOOST_TEST(support::described(bo::read_graph(in)) == each.graph);
            }
        }
        const auto latin1 = document(each.text);
        BOOST_TEST(support::described(latin1) == each.graph);
        BOOST_TEST(latin1[boost::graph_bundle].warnings.size() == (clean == each.text ? 0U : 1U));
    }
}

BOOST_AUTO_TEST_CASE(an_encoding_is_declared_or_evident_or_refused) {
    const std::string run = "\xE0\xE1\xE2\x80";
    reads("graph { charset=latin1; " + run + " }", "àáâ€ |");
    const std::string graphml = "?>\n<graphml><graph><node id='" + run + "'/></graph></graphml>";
    reads("<?xml version='1.0' encoding='ISO-8859-1'" + graphml, "àáâ€ |");
    refuses("<?xml version='1.0' encoding='KOI8-R'" + graphml, 2, R"("KOI8-R" is not supported)");
    refuses("a b\nb " + run, 2, "does not look like Latin-1");
    refuses("a é\né \xE9", 2, "does not look like Latin-1");
    refuses("\xEF\xBB\xBFx y\ny \xE9", 2, "not valid in the encoding");
    reads(wide(u"\uFEFFa \U0001F600", 2, false), "a 😀 | a-😀");
    refuses(wide(u"\uFEFFa b\nb \xD83D", 2, false), 2, "not valid in the encoding");
    refuses(wide(u"\uFEFFa b", 2, false) + 'x', 1, "not valid in the encoding");
    options.encoding = bo::text_encoding::latin1;
    reads("a " + run, "a àáâ€ | a-àáâ€");
    reads("\xEF\xBB\xBFx é", "x é | x-é");
}

BOOST_AUTO_TEST_CASE(what_is_no_text_is_named) {
    refuses("", 0, "no graph");
    refuses("\xEF\xBB\xBF\r\n", 0, "no graph");
    refuses("\x1F\x8B\x08", 0, "compressed");
    refuses("PK\x03\x04", 0, "spreadsheet");
    refuses(std::string(9, '\0'), 0, "binary");
    refuses(std::string("a b\nb \0", 7), 2, "zero byte");
}

BOOST_AUTO_TEST_CASE(the_content_shows_the_format) {
    for (const sample& each : samples) {
        std::istringstream in(each.text);
        bo::graph_reader reader(in);
        BOOST_TEST(!reader.done());
        BOOST_TEST((reader.format() == each.format));
    }
    BOOST_TEST(num_vertices(document('{' + std::string(295, '?'))) == 60U);
    BOOST_TEST(num_vertices(document('[' + std::string(63, '?'))) == 28U);
    reads("My graphs\nA\nA_", "!1 ; !2 ; 0 1 | 0-1");
    reads("graph theory\ntheory x", "graph theory x | graph-theory theory-x");
    reads("<a> <b>", "<a> <b> | <a>-<b>");
    reads("strict\ngraph\nG\n{ a }", "a |");
    for (const std::string head : {"graph G", "strict graph", "strict graph G", "graph \"my g\""})
        reads(head + "\n{\n\"a\" -- b\n}", "a b | a-b");
    reads("graph G\n{ \"a\" -- b }", "a b | a-b");
    refuses(":~~~~~~~~", 1, "more vertices");
    refuses("Title\ngraph {\na -- b\n}", 1, R"(expected "graph")");
}

BOOST_AUTO_TEST_CASE(the_content_shows_the_formats_of_the_field) {
    using format = bo::input_format;
    const std::initializer_list<std::pair<format, std::string>> files{
        {format::gml, "graph [ node [ id 0 ] ]"},
        {format::gml, "# c\ngraph\n[\n]"},
        {format::gml, "Creator \"me\"\ngraph\n[\n]"},
        {format::gml, "Creator\t\"me\"\nVersion\t1\ngraph\n[\n]"},
        {format::dimacs, "c\nc a path\np edge 2 1\ne 1 2"},
        {format::planar_code, std::string(">>planar_code<<\r") + std::string(13, '\0')},
        {format::newick, "(a,b);"},
        {format::newick, "[&R] ((a,b),c)"},
        {format::newick, "(\nA_\n:1\n);"},
        {format::dot_bracket, ">t\nGAC\n(.)"},
        {format::dot_bracket, "GGGAAC\n(....) (-1.0)"},
        {format::dot_bracket, "#Name: x\nGGGAAAA\nCC\n((.....\n))"},
        {format::dot_bracket, "((..))"},
        {format::graph6, "CU\nCT"}};
    for (const auto& [expected, text] : files) {
        trickle bytes(text);
        std::istream in(&bytes);
        BOOST_TEST_INFO(text);
        BOOST_TEST((bo::graph_reader(in).next()[boost::graph_bundle].format == expected));
    }
    options.file_name = "misnamed.gml";
    reads("<graphml><graph/></graphml>", "|");
}

BOOST_AUTO_TEST_CASE(the_option_comes_before_the_extension_and_that_before_the_content) {
    options.file_name = "my.graphs/G.CSV";
    refuses("A_", 1, "lacks a vertex");
    options.format = bo::input_format::graph6;
    reads("A_", "0 1 | 0-1");
    BOOST_TEST((bo::input_format_named("Edge-List") == bo::input_format::edge_list));
    BOOST_TEST(!bo::input_format_named("txt"));
    BOOST_TEST((bo::text_encoding_named("Windows-1252") == bo::text_encoding::latin1));
}

BOOST_AUTO_TEST_CASE(each_limit_holds_exactly_in_each_format) {
    for (const sample& each : samples) {
        const std::string text = replaced(utf8(each.text), '\n', std::string(200, ' ') + '\n');
        options.limits = {3, 2, text.size()};
        reads(text, each.graph);
        for (const bo::read_limits& lower : {bo::read_limits{2}, {3, 1}, {3, 2, text.size() - 1}}) {
            options.limits = lower;
            BOOST_CHECK_EXCEPTION(document(text), bo::read_error, [](const bo::read_error& error) {
                return error.cause().find("than the limit of") != std::string::npos;
            });
        }
    }
}

BOOST_AUTO_TEST_CASE(a_graph_is_returned_before_the_next_line_arrives) {
    for (const std::string line : {"@\n", ":Bd\n", "{\"nodes\": [], \"edges\": []}\n"}) {
        trickle bytes(support::repeated(line, 3));
        std::istream in(&bytes);
        bo::graph_reader reader(in);
        for (std::size_t count = 1; count <= 3; ++count) {
            BOOST_TEST(reader.next()[boost::graph_bundle].line == count);
            BOOST_TEST(bytes.given() == count * line.size());
            BOOST_TEST(reader.bytes_read() == bytes.given());
        }
        BOOST_TEST(reader.done());
        BOOST_CHECK_THROW(reader.next(), bo::read_error);
    }
}

BOOST_AUTO_TEST_CASE(errors_name_the_file) {
    const std::filesystem::path folder = std::filesystem::temp_directory_path();
    const auto path = folder / ("read_files_" + std::to_string(std::random_device()()) + ".S6");
    const auto message = [](const std::filesystem::path& file) -> std::string {
        try {
            return support::described(bo::read_graph(file));
        } catch (const bo::read_error& error) {
            BOOST_TEST(error.file() == file.string());
            return std::string(error.what()).substr(error.file().size());
        }
    };
    BOOST_TEST(message(path).find(": cannot be opened: ") == 0U);
    BOOST_TEST(message(folder) == ": is a directory");
    std::ofstream(path) << "A_\n";
    BOOST_TEST(message(path) == "0 1 | 0-1");
    std::ofstream(path) << "A_\n\nA_\n";
    BOOST_TEST(message(path) == ":3: a second graph begins, where only one was expected");
    std::filesystem::remove(path);
    std::ifstream closed(path);
    BOOST_CHECK_THROW(bo::read_graph(closed), bo::read_error);
}

BOOST_AUTO_TEST_CASE(attributes_are_found_by_name) {
    bo::attribute_list list({{"b", "1"}, {"a", "x"}, {"b", "2.5e1"}, {"huge", "1e999"}});
    list.set({"c", "+.5"});
    list.set({"a", "3 m"});
    BOOST_TEST(support::described(list) == "{a=3 m,b=2.5e1,c=+.5,huge=1e999}");
    BOOST_TEST((list.number("b") == 25.0 && list.number("c") == 0.5));
    BOOST_TEST((!list.number("a") && !list.number("huge") && !list.number("d")));
    BOOST_TEST(list.find("d") == nullptr);
}

BOOST_AUTO_TEST_SUITE_END()
