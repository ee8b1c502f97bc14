// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_SEARCH_METER_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_SEARCH_METER_HPP

#include <boost_outerplanar/detail/graph/work_meter.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>

namespace boost_outerplanar::detail::layers::exact {

/// Counts the work and the memory of a search, and says when it has to stop.
class search_meter : private work_meter {
public:
    /// `keep_going`, if there is one, is asked every few milliseconds' worth of work.
    search_meter(std::uint64_t most_work, std::size_t most_memory,
                 std::function<bool()> keep_going = {})
        : work_meter(most_work), most_memory_(most_memory), keep_going_(std::move(keep_going)) {}

    using work_meter::stop;
    using work_meter::stopped;
    using work_meter::work;
    using work_meter::work_left;

    std::size_t memory() const { return memory_; }

    /// Whether the search may do that much more work.
    bool spend(std::uint64_t steps) {
        if (work_meter::spend(steps) && work() >= next_question_) ask();
        return !stopped();
    }

    /// Whether the search may hold that many more bytes.
    bool claim(std::size_t bytes) {
        if (bytes > most_memory_ - memory_) return false;
        memory_ += bytes;
        return true;
    }

    void release(std::size_t bytes) { memory_ -= bytes; }

    void ask() {
        next_question_ = work() + steps_between_questions;
        if (!stopped() && keep_going_ && !keep_going_()) stop();
    }

private:
    static constexpr std::uint64_t steps_between_questions = 1'000'000;

    std::size_t most_memory_;
    std::function<bool()> keep_going_;
    std::uint64_t next_question_ = steps_between_questions;
    std::size_t memory_ = 0;
};

/// Memory claimed from a meter, and given back at the end of this object's life.
class memory_account {
public:
    explicit memory_account(search_meter& meter) : meter_(meter) {}
    memory_account(const memory_account&) = delete;
    memory_account& operator=(const memory_account&) = delete;
    ~memory_account() { meter_.release(held_); }

    std::size_t held() const { return held_; }

    bool claim(std::size_t bytes) {
        if (!meter_.claim(bytes)) return false;
        held_ += bytes;
        return true;
    }

    void release(std::size_t bytes) {
        meter_.release(bytes);
        held_ -= bytes;
    }

private:
    search_meter& meter_;
    std::size_t held_ = 0;
};

}  // namespace boost_outerplanar::detail::layers::exact

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_SEARCH_METER_HPP
