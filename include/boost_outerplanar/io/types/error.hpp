// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_TYPES_ERROR_HPP
#define BOOST_OUTERPLANAR_IO_TYPES_ERROR_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/io/types/options.hpp>

#include <boost/config.hpp>  // exception.hpp uses it without including it
#include <boost/graph/exception.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace boost_outerplanar {

/// The input is missing, broken, ambiguous or beyond a limit. `what()` is "file:line: cause".
class read_error : public boost::bad_graph {
public:
    read_error(const std::string& file, std::size_t line, const std::string& cause,
               read_limit limit = nullptr)
        : bad_graph(file + (line == 0 ? "" : ':' + std::to_string(line)) + ": " + cause),
          file_size_(file.size()),
          cause_size_(cause.size()),
          line_(line),
          limit_(limit) {}

    std::string file() const { return std::string(std::string_view(what()).substr(0, file_size_)); }

    /// From 1, or 0 if the cause concerns the whole file.
    std::size_t line() const noexcept { return line_; }

    std::string cause() const {
        const std::string message = what();
        return message.size() < cause_size_ ? message
                                            : message.substr(message.size() - cause_size_);
    }

    /// The limit that the input has passed, or null if the cause is another.
    read_limit limit() const noexcept { return limit_; }

private:
    // Sizes and not strings, so that a copy cannot throw.
    std::size_t file_size_;
    std::size_t cause_size_;
    std::size_t line_;
    read_limit limit_;
};

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_TYPES_ERROR_HPP
