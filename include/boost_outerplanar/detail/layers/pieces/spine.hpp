// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_SPINE_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_SPINE_HPP

#include <boost_outerplanar/detail/config.hpp>

#include <algorithm>
#include <array>
#include <cstdint>

namespace boost_outerplanar::detail::layers::pieces {

/// Lower bounds on the height of a drawing that contains an *element*: a subgraph that meets the
/// rest of the graph in one or two vertices. Each is at least the one before it.
struct element_bounds {
    std::uint8_t anyhow = 0;
    std::uint8_t entered = 0;  ///< if the drawing's corridor ends in the element
    std::uint8_t passed = 0;   ///< if it stays out

    /// Raises the bounds to `other`, and then each to the one before it.
    void raise(const element_bounds& other) {
        anyhow = std::max(anyhow, other.anyhow);
        entered = std::max({entered, other.entered, anyhow});
        passed = std::max({passed, other.passed, entered});
    }
};

/// What matters of the elements that hang from a connected subgraph, the *spine*. A corridor from
/// the left of a drawing to its right has two ends, so it passes all elements but two.
class spine {
public:
    void add(const element_bounds& element) {
        anyhow_ = std::max(anyhow_, element.anyhow);
        entered_ = std::max(entered_, element.entered);
        add_passed(element.passed);
    }

    void add(const spine& other) {
        add(element_bounds{other.anyhow_, other.entered_, other.passed_[0]});
        add_passed(other.passed_[1]);
        add_passed(other.passed_[2]);
    }

    /// Either the corridor stays within one element, or it reaches the spine.
    std::uint8_t anyhow() const {
        return std::min(std::max(anyhow_, passed_[1]), std::max(entered_, passed_[2]));
    }

    /// The corridor comes in over the spine, so it has one end left.
    std::uint8_t entered() const { return std::max(entered_, passed_[1]); }

private:
    void add_passed(std::uint8_t height) {
        passed_[2] = std::max(passed_[2], std::min(passed_[1], height));
        passed_[1] = std::max(passed_[1], std::min(passed_[0], height));
        passed_[0] = std::max(passed_[0], height);
    }

    std::uint8_t anyhow_ = 1;
    std::uint8_t entered_ = 1;
    std::array<std::uint8_t, 3> passed_{};  // the three highest
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_SPINE_HPP
