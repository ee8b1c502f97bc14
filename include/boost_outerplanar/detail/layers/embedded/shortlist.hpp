// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_SHORTLIST_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_SHORTLIST_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// The lowest few drawings of a graph that have been found so far.
class shortlist {
public:
    /// Nothing lower than `enough` is sought.
    shortlist(id length, id enough) : length_(length), enough_(enough) {}

    id enough() const { return enough_; }

    /// `none` while it is empty.
    id height() const { return entries_.empty() ? none : entries_.front().height; }
    bool is_done() const { return height() <= enough_; }
    bool wants(id height) const {
        return entries_.size() < length_ || height < entries_.back().height;
    }

    void add(sweep drawing) {
        drop_empty_layers(drawing);
        const id height = drawing.height();
        const auto is_higher = [&](const entry& old) { return old.height > height; };
        entries_.insert(std::find_if(entries_.begin(), entries_.end(), is_higher),
                        {height, std::move(drawing)});
        if (entries_.size() > length_) entries_.pop_back();
    }

    /// The lowest comes first.
    vector<sweep> take() && {
        vector<sweep> drawings;
        for (entry& each : entries_) drawings.push_back(std::move(each.drawing));
        return drawings;
    }

private:
    struct entry {
        id height;
        sweep drawing;
    };

    id length_;
    id enough_;
    vector<entry> entries_;
};

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_SHORTLIST_HPP
