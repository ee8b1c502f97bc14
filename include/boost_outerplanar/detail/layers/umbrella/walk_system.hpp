// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_WALK_SYSTEM_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_WALK_SYSTEM_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/dissection.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/umbrella/depths.hpp>

#include <cstddef>
#include <utility>

namespace boost_outerplanar::detail::layers::umbrella {

/// The events of a `system_walker`, all ignored.
struct no_system_events {
    void start(id /*cap*/) {}
    void face(const umbrella_face& /*at*/) {}
    void anchor(id /*side*/) {}
    void finish() {}
};

/// Walks an umbrella system of least depth. For each umbrella it calls
///
///  1. `events.start(cap)`, where `cap` is a side inside the umbrella,
///  2. `events.face(umbrella_face)` along the handle, and then along each fan, from the cap
///  outwards,
///  3. `events.anchor(side)` for each anchor,
///  4. all this for the umbrella at each anchor, and
///  5. `events.finish()`.
///
/// The recursion is as deep as the system, which is O(log n).
template <typename Events>
class system_walker {
public:
    system_walker(const umbrella_depths& depths, Events& events)
        : depths_(depths), events_(events) {}

    void walk(id cap) {
        const outer::dissection& faces = depths_.faces();
        const std::size_t first_anchor = anchors_.size();
        events_.start(cap);
        depths_.follow_handle(cap, whole_umbrella, [&](const umbrella_face& face) { visit(face); });
        for (const umbrella_parts fan : {first_fan_part, last_fan_part}) {
            while (fan_base(fan) != none)
                visit(depths_.enter(std::exchange(fan_base(fan), none), fan));
        }
        for (std::size_t i = first_anchor; i < anchors_.size(); ++i) events_.anchor(anchors_[i]);
        for (std::size_t i = first_anchor; i < anchors_.size(); ++i) walk(faces.twin(anchors_[i]));
        anchors_.resize(first_anchor);
        events_.finish();
    }

private:
    /// Where a fan goes on without the handle.
    id& fan_base(umbrella_parts fan) {
        return fan == first_fan_part ? first_fan_base_ : last_fan_base_;
    }

    void visit(const umbrella_face& face) {
        const outer::dissection& faces = depths_.faces();
        events_.face(face);
        for (id element = faces.next(face.base); element != face.base;
             element = faces.next(element)) {
            if (faces.is_outer(element)) continue;
            const umbrella_parts parts = depths_.parts_into(face, element);
            if (parts == no_parts) anchors_.push_back(element);
            if (parts == first_fan_part || parts == last_fan_part)
                fan_base(parts) = faces.twin(element);
        }
    }

    const umbrella_depths& depths_;
    Events& events_;
    vector<id> anchors_;  // of the umbrellas that are started and not finished
    id first_fan_base_ = none;
    id last_fan_base_ = none;
};

}  // namespace boost_outerplanar::detail::layers::umbrella

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_WALK_SYSTEM_HPP
