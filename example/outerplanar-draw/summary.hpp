// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_SUMMARY_HPP
#define BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_SUMMARY_HPP

#include "draw.hpp"

#include <cstddef>
#include <string>

namespace outerplanar_draw {

/// The line on standard error that sums up a run: of its one graph, or of all.
class summary {
public:
    void add(const figures& done);
    void add_failure() { ++failed_; }
    std::size_t count() const { return done_ + failed_; }
    bool has_failures() const { return failed_ > 0; }

    /// Empty if there is nothing to say. `done_word` is what became of the graphs, as in "drawn".
    std::string text(const char* done_word) const;

private:
    std::size_t done_ = 0;
    std::size_t failed_ = 0;
    std::size_t heights_ = 0;
    std::size_t bounds_ = 0;
    std::size_t least_ = 0;
    double worst_ratio_ = 0;
    std::string first_;
};

}  // namespace outerplanar_draw

#endif  // BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_SUMMARY_HPP
