// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "console.hpp"

#include "system.hpp"

#include <boost_outerplanar/io/escape.hpp>

#include <array>
#include <cstdio>

namespace outerplanar_draw {

using namespace std::chrono_literals;

console::console(bool quiet)
    : quiet_(quiet),
      on_terminal_(is_terminal(stderr)),
      next_progress_(std::chrono::steady_clock::now() + 400ms) {}

void console::error(std::string_view message) {
    print(std::string("outerplanar-draw: ").append(message));
}

void console::summary(std::string_view message) {
    if (!quiet_) print(message);
}

bool console::wants_progress() const {
    return on_terminal_ && !quiet_ && std::chrono::steady_clock::now() >= next_progress_;
}

void console::show_progress(std::string_view text) {
    std::fputs(std::string("\r").append(text).append("\033[K").c_str(), stderr);
    shows_progress_ = true;
    next_progress_ = std::chrono::steady_clock::now() + 100ms;
}

void console::clear_progress() {
    if (shows_progress_) std::fputs("\r\033[K", stderr);
    shows_progress_ = false;
}

/// Messages quote the user's files, which must not steer the terminal or break the line.
void console::print(std::string_view message) {
    clear_progress();
    std::fputs((boost_outerplanar::printable(message) + '\n').c_str(), stderr);
}

std::string counted(std::size_t count, const char* one, const char* several) {
    return std::to_string(count) + ' ' + (count == 1 ? one : several);
}

std::string rounded(double value, int significant_digits) {
    std::array<char, 32> digits{};
    std::snprintf(digits.data(), digits.size(), "%.*g", significant_digits, value);
    return digits.data();
}

}  // namespace outerplanar_draw
