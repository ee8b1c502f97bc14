// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_BASIC_GRAPH_READER_HPP
#define BOOST_OUTERPLANAR_IO_BASIC_GRAPH_READER_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/io/read/graph_source.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>
#include <boost_outerplanar/io/types/document.hpp>
#include <boost_outerplanar/io/types/error.hpp>
#include <boost_outerplanar/io/types/options.hpp>

#include <boost/core/no_exceptions_support.hpp>

#include <cstdint>
#include <exception>
#include <filesystem>
#include <fstream>
#include <ios>
#include <istream>
#include <string>
#include <system_error>
#include <utility>

namespace boost_outerplanar {

/// Reads the graphs of a file or stream one by one. Use it by one of its names: `graph_reader` for
/// any format, or `dot_reader`, `gml_reader` and the like for one.
template <typename Source>
class basic_graph_reader {
public:
    /// Throws `read_error` if the file cannot be opened.
    explicit basic_graph_reader(const std::filesystem::path& path, read_options options = {})
        : input_(file_, named(std::move(options), path.string())), source_(input_) {
        std::error_code error;
        if (std::filesystem::is_directory(path, error)) input_.fail(0, "is a directory");
        if (file_.open(path, std::ios::in | std::ios::binary) == nullptr)
            input_.fail(0, "cannot be opened" + (error ? ": " + error.message() : ""));
    }

    /// The stream must outlive the reader, which reads ahead in it. Open it in binary mode. Throws
    /// `read_error` if the stream has failed already.
    explicit basic_graph_reader(std::istream& in, read_options options = {})
        : input_(in ? *in.rdbuf() : file_, named(std::move(options), "<input>")), source_(input_) {
        if (!in) input_.fail(0, "cannot be read");
    }

    /// Whether `next` has nothing more to give. It waits for the next graph to begin, and leaves
    /// every `read_error` to `next`. An input without any graph has one error to give.
    bool done() {
        if (!found_ && !error_) {
            BOOST_TRY {
                found_ = source_.find_graph();
                if (!found_ && !started_) input_.fail(0, "there is no graph in it");
            }
            BOOST_CATCH(const read_error&) { error_ = std::current_exception(); }
            BOOST_CATCH_END
            started_ = true;
        }
        return !found_ && !error_;
    }

    /// The next graph. After a `read_error` the reader is at the graph that follows, or else done.
    graph_document next() {
        if (done()) input_.fail(0, "there are no more graphs in it");
        if (error_) std::rethrow_exception(std::exchange(error_, nullptr));
        found_ = false;
        graph_document graph = source_.read_graph();
        graph[boost::graph_bundle].format = format();
        return graph;
    }

    /// The next graph, which must be the last.
    graph_document only() {
        graph_document graph = next();
        if (!done()) {
            input_.fail(next()[boost::graph_bundle].line,
                        "a second graph begins, where only one was expected");
        }
        return graph;
    }

    /// `automatic` while it is not known: until `done` or `next` has found a graph.
    input_format format() const { return source_.format(); }

    /// How much of the input has been fetched so far.
    std::uint64_t bytes_read() const { return input_.bytes_read(); }

private:
    static read_options named(read_options options, std::string name) {
        if (options.file_name.empty()) options.file_name = std::move(name);
        return options;
    }

    std::filebuf file_;
    detail::io::read::text_input input_;
    Source source_;
    bool started_ = false;
    bool found_ = false;
    std::exception_ptr error_;
};

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_BASIC_GRAPH_READER_HPP
