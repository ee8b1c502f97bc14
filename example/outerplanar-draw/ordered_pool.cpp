// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "ordered_pool.hpp"

#include <system_error>
#include <thread>
#include <vector>

namespace outerplanar_draw {

void ordered_pool::run(std::size_t threads) {
    // So many results may wait for a slow task before them. That bounds the memory.
    most_waiting_ = 64 * threads;
    std::vector<std::thread> others;
    others.reserve(threads);
    try {
        while (others.size() + 1 < threads) others.emplace_back([this] { work(); });
    } catch (const std::system_error&) {
        // The threads that the system has granted do all the work.
    }
    work();
    for (std::thread& each : others) each.join();
    if (failure_) std::rethrow_exception(failure_);
}

void ordered_pool::work() noexcept {
    while (wait_for_room()) {
        std::unique_lock lock(taking_);
        if (is_exhausted_) return;
        const std::size_t number = taken_++;
        delivery result;
        try {
            is_exhausted_ = true;  // also if `take_` throws
            const job next = take_();
            if (!next) return;
            is_exhausted_ = false;
            lock.unlock();
            result = next();
        } catch (...) {
            result = [error = std::current_exception()] { std::rethrow_exception(error); };
        }
        deliver(number, std::move(result));
    }
}

/// Returns false once a task has failed.
bool ordered_pool::wait_for_room() {
    std::unique_lock lock(delivering_);
    has_room_.wait(lock, [&] { return failure_ || waiting_.size() < most_waiting_; });
    return !failure_;
}

/// Delivers `result` and those that waited for it, or leaves it to wait.
void ordered_pool::deliver(std::size_t number, delivery result) {
    const std::lock_guard lock(delivering_);
    try {
        waiting_.emplace(number, std::move(result));
        for (; !failure_ && waiting_.count(delivered_) != 0; ++delivered_)
            waiting_.extract(delivered_).mapped()();
    } catch (...) {
        failure_ = std::current_exception();
    }
    has_room_.notify_all();
}

}  // namespace outerplanar_draw
