// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_STABLE_LIST_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_STABLE_LIST_HPP

#include <boost_outerplanar/detail/graph/flat_array.hpp>

#include <cstddef>

namespace boost_outerplanar::detail {

/// A growing list of objects that own memory, and so cannot lie in a `flat_array`. They never move,
/// so references to them stay valid, and no code to move them is compiled.
template <typename Object>
class stable_list {
public:
    stable_list() = default;
    stable_list(const stable_list&) = delete;
    stable_list& operator=(const stable_list&) = delete;

    ~stable_list() {
        for (const Object* each : objects_) delete each;
    }

    std::size_t size() const { return objects_.size(); }
    Object& operator[](std::size_t i) { return *objects_[i]; }
    const Object& operator[](std::size_t i) const { return *objects_[i]; }

    /// Appends `Object()`.
    Object& add() {
        objects_.reserve_more(1);  // so that nothing throws while the object has no owner
        objects_.push_back(new Object());
        return *objects_.back();
    }

private:
    flat_array<Object*> objects_;
};

}  // namespace boost_outerplanar::detail

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_STABLE_LIST_HPP
