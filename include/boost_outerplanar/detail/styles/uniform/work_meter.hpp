// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_WORK_METER_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_WORK_METER_HPP

#include <boost_outerplanar/detail/config.hpp>

#include <algorithm>

namespace boost_outerplanar::detail::styles::uniform {

/// Bounds a search by counting its steps, so that the result does not depend on a clock. A step
/// is about ten arithmetic operations.
class work_meter {
public:
    explicit work_meter(double steps) : left_(steps) {}

    template <typename Number>
    void spend(Number steps) {
        left_ -= static_cast<double>(steps);
    }

    double left() const { return std::max(left_, 0.0); }
    bool is_spent() const { return left_ <= 0; }

private:
    double left_;
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_WORK_METER_HPP
