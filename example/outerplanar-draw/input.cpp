// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "input.hpp"

#include <boost_outerplanar/io/graph_reader.hpp>

#include <filesystem>
#include <iostream>

namespace outerplanar_draw {

namespace {

const char* option_for(bo::read_limit limit) {
    if (limit == &bo::read_limits::vertices) return "--max-vertices";
    if (limit == &bo::read_limits::edges) return "--max-edges";
    return limit == &bo::read_limits::bytes ? "--max-bytes" : "--max-nesting";
}

}  // namespace

struct input_file::reader : bo::graph_reader {
    using bo::graph_reader::graph_reader;
};

input_file::input_file(const options& wanted) : name_(wanted.input.value_or("-")) {
    bo::read_options reading = wanted.reading;
    if (name_ == "-") {
        std::ios::sync_with_stdio(false);
        reading.file_name = name_ = "<stdin>";
        reader_ = std::make_unique<reader>(std::cin, reading);
    } else {
        const std::filesystem::path path(name_);
        reader_ = std::make_unique<reader>(path, reading);
        std::error_code unknown;
        size_ = std::filesystem::file_size(path, unknown);
        if (unknown) size_ = 0;
    }
}

input_file::~input_file() = default;

bool input_file::done() { return reader_->done(); }

bo::graph_document input_file::next() {
    try {
        return reader_->next();
    } catch (const bo::read_error& error) {
        if (error.limit() == nullptr) throw;
        throw bo::read_error(error.file(), error.line(),
                             error.cause() + "; " + option_for(error.limit()) + " raises it",
                             error.limit());
    }
}

std::optional<int> input_file::percent() const {
    if (size_ == 0) return std::nullopt;
    return static_cast<int>(100 * std::uintmax_t{reader_->bytes_read()} / size_);
}

std::optional<bo::input_format> input_format_of(const std::string& name) {
    return bo::input_format_named(name);
}

std::optional<bo::text_encoding> encoding_of(const std::string& name) {
    return bo::text_encoding_named(name);
}

}  // namespace outerplanar_draw
