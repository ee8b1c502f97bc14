// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "support/read_text.hpp"

#include <boost_outerplanar/io/graph_reader.hpp>

#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <initializer_list>
#include <ios>
#include <istream>
#include <streambuf>
#include <string>
#include <utility>

BOOST_FIXTURE_TEST_SUITE(read_limits, support::text_reading<boost_outerplanar::graph_reader>)

namespace bo = boost_outerplanar;

BOOST_AUTO_TEST_CASE(an_error_tells_which_limit_was_passed) {
    const auto passed = [&](const std::string& text, bo::read_limit limit) {
        options.limits = {};
        options.limits.*limit = 1;
        BOOST_TEST_INFO(text);
        BOOST_CHECK_EXCEPTION(document(text), bo::read_error,
                              [&](const bo::read_error& error) { return error.limit() == limit; });
    };
    const std::string gml =
        "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] edge [ source 0 target 1 ] "
        "]";
    for (const std::string& text : std::initializer_list<std::string>{
             gml, "p edge 3 2\ne 1 2\ne 2 3", "(a,b);", "(.)", "graph { a -- b -- c }", "a b\nb c",
             "Bw", std::string(">>planar_code<<\2\2\2\0\1\1\0", 22)}) {
        for (const bo::read_limit limit :
             {&bo::read_limits::vertices, &bo::read_limits::edges, &bo::read_limits::bytes})
            passed(text, limit);
    }
    passed(gml, &bo::read_limits::nesting);
}

/// A file of one piece many times over, which is never in memory.
class long_file : public std::streambuf {
public:
    long_file(std::string piece, off_type count)
        : piece_(std::move(piece)), size_(count * length()) {}

private:
    off_type length() const { return static_cast<off_type>(piece_.size()); }

    int_type underflow() override {
        if (next_ == size_) return traits_type::eof();
        setg(piece_.data(), piece_.data() + next_ % length(), piece_.data() + length());
        next_ += egptr() - gptr();
        return traits_type::to_int_type(*gptr());
    }

    pos_type seekoff(off_type offset, std::ios::seekdir from, std::ios::openmode mode) override {
        return seekpos(offset + (from == std::ios::end ? size_ : next_ - (egptr() - gptr())), mode);
    }

    pos_type seekpos(pos_type place, std::ios::openmode) override {
        setg(nullptr, nullptr, nullptr);
        return next_ = place;
    }

    std::string piece_;
    off_type size_;
    off_type next_ = 0;
};

BOOST_AUTO_TEST_CASE(too_long_a_text_is_refused_without_being_kept,
                     *boost::unit_test::label("slow")) {
    constexpr std::size_t mebibyte = 1 << 20;
    options.limits.bytes = 40 * mebibyte;
    const auto kept = [&](const char* name, const std::string& piece) {
        options.file_name = name;
        long_file bytes(piece, 700);
        std::istream in(&bytes);
        bo::graph_reader reader(in, options);
        BOOST_CHECK_EXCEPTION(reader.next(), bo::read_error, [](const bo::read_error& error) {
            return error.limit() == &bo::read_limits::bytes;
        });
        BOOST_TEST(reader.done());
        return reader.bytes_read();
    };
    const std::string piece(1 << 16, 'x');
    for (const char* const name : {"a.gv", "a.graphml", "a.csv", "a.gml", "a.nwk"})
        BOOST_TEST(kept(name, piece) == piece.size());
    BOOST_TEST(kept("a.g6", piece) < 17 * mebibyte);
    BOOST_TEST(kept("a.json", "[\"" + piece + "\",\n") < 17 * mebibyte);

    // The limit is for each graph, so a long line in a longer file is read.
    options.file_name = "a.json";
    long_file bytes(R"({"nodes": [0], "edges": []})" + std::string(17 * mebibyte, ' ') + '\n', 3);
    std::istream in(&bytes);
    bo::graph_reader reader(in, options);
    BOOST_TEST(num_vertices(reader.next()) == 1U);
    BOOST_TEST(reader.next()[boost::graph_bundle].line == 2U);
}

BOOST_AUTO_TEST_SUITE_END()
