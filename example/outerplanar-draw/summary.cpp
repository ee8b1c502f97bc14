// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "summary.hpp"

#include <algorithm>

namespace outerplanar_draw {

void summary::add(const figures& done) {
    if (++done_ == 1) first_ = done.remarks;
    worst_ratio_ = std::max(worst_ratio_, done.ratio.value_or(0));
    if (!done.layers) return;
    heights_ += done.layers->height;
    bounds_ += done.layers->lower_bound;
    if (done.layers->height == done.layers->lower_bound) ++least_;
}

std::string summary::text(const char* done_word) const {
    if (count() <= 1) return first_;
    std::string line =
        counted(count(), "graph", "graphs") + ", " + std::to_string(done_) + ' ' + done_word;
    if (failed_ > 0) line += ", " + std::to_string(failed_) + " failed";
    const auto mean = [&](std::size_t sum) {
        return rounded(static_cast<double>(sum) / static_cast<double>(done_), 3);
    };
    if (heights_ > 0) {
        line += "; mean height " + mean(heights_) + ", mean lower bound " + mean(bounds_) + "; " +
                std::to_string(least_) + " proved the least possible";
    }
    if (worst_ratio_ > 0) line += "; worst edge-length ratio " + rounded(worst_ratio_);
    return line;
}

}  // namespace outerplanar_draw
