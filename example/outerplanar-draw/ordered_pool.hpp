// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_ORDERED_POOL_HPP
#define BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_ORDERED_POOL_HPP

#include <condition_variable>
#include <cstddef>
#include <exception>
#include <functional>
#include <map>
#include <mutex>
#include <utility>

namespace outerplanar_draw {

/// Works on several threads, and delivers the results in the order in which the work was taken.
class ordered_pool {
public:
    /// The last step of a task. Only one runs at a time.
    using delivery = std::function<void()>;

    /// The part of a task that may run beside others.
    using job = std::function<delivery()>;

    /// `take` gives the next job, or an empty one at the end. Only one call of it runs at a time.
    explicit ordered_pool(std::function<job()> take) : take_(std::move(take)) {}

    /// Uses up to `threads` threads, this one included. An exception from any step ends the run and
    /// is thrown from here, after all earlier tasks and no later ones have been delivered.
    void run(std::size_t threads);

private:
    void work() noexcept;
    bool wait_for_room();
    void deliver(std::size_t number, delivery result);

    std::mutex taking_;  // guards the next three
    std::function<job()> take_;
    std::size_t taken_ = 0;
    bool is_exhausted_ = false;

    std::mutex delivering_;  // guards the rest
    std::condition_variable has_room_;
    std::map<std::size_t, delivery> waiting_;
    std::size_t most_waiting_ = 0;
    std::size_t delivered_ = 0;
    std::exception_ptr failure_;
};

}  // namespace outerplanar_draw

#endif  // BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_ORDERED_POOL_HPP
