// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_MERGE_ATTRIBUTES_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_MERGE_ATTRIBUTES_HPP

#include <boost_outerplanar/io/types/attribute.hpp>

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read {

/// The `inherited` attributes and the `own`, which are moved from. Of several with one name the
/// last is kept. Most of a large file is attributes, so each is moved or copied only once.
inline attribute_list merged(const attribute_list& inherited, std::vector<attribute>& own) {
    boost::container::small_vector<attribute*, 32> order;
    for (attribute& item : own) order.push_back(&item);
    std::sort(order.begin(), order.end(), [](const attribute* a, const attribute* b) {
        const int sign = a->name.compare(b->name);
        return sign != 0 ? sign < 0 : a > b;
    });
    std::vector<attribute> all;
    all.reserve(inherited.size() + own.size());
    auto next = inherited.begin();
    for (attribute* const item : order) {
        if (!all.empty() && all.back().name == item->name) continue;
        for (; next != inherited.end() && next->name <= item->name; ++next) {
            if (next->name != item->name) all.push_back(*next);
        }
        all.push_back(std::move(*item));
    }
    all.insert(all.end(), next, inherited.end());
    return attribute_list(std::move(all));
}

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_MERGE_ATTRIBUTES_HPP
