// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_PATH_HEIGHTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_PATH_HEIGHTS_HPP

#include <boost_outerplanar/detail/graph/outer/piece_table.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_outerplanar::detail::layers::pathwidth {

/// The heights that the constructions of Biedl's lemma 3.1 give a piece. She draws the faces along
/// a main path of the dual tree between two chains; here the path is the one that gives the least
/// height, which can only be better.
struct path_heights {
    using elements = outer::element_summary<path_heights>;

    /// How a piece gets its base to span the top row.
    enum class spanning_by : std::uint8_t {
        release,  ///< a path runs through its face, and the base is lifted out of the top chain
        ear,      ///< its face is a triangle on just one other piece, which is released
        chain     ///< the other vertices of its face form one chain under the base
    };

    std::uint8_t spanning = 1;  ///< with the base spanning the top row
    std::uint8_t as_exit = 2;   ///< with the base vertical, and a path leading away from it
    std::uint8_t released = 0;  ///< `spanning` by release, even if that is not the best way
    spanning_by way = spanning_by::release;

    path_heights() = default;

    explicit path_heights(const elements& face) {
        const auto [first, second, third] = highest(face);
        as_exit = std::max(first.value.as_exit, plus_one(second.value.spanning));
        released = plus_one(
            std::max({first.value.as_exit, second.value.as_exit, plus_one(third.value.spanning)}));
        spanning = released;
        offer(plus_one(first.value.spanning), spanning_by::chain);
        if (face.is_triangle && !first.value.is_empty() && second.value.is_empty())
            offer(first.value.released, spanning_by::ear);
    }

    bool is_empty() const { return spanning == 1; }
    std::uint8_t weight() const { return spanning; }

    /// The three highest elements, descending. A path leaves a face through the highest ones, since
    /// they would have to hang otherwise. The first two are never missing.
    static std::array<outer::valued_side<path_heights>, 3> highest(const elements& face) {
        std::array<outer::valued_side<path_heights>, 3> top{};
        std::size_t count = 0;
        for (const auto& each :
             {face.first, face.last, face.inner[0], face.inner[1], face.inner[2]})
            count = outer::insert_by_weight(top, count, each);
        return top;
    }

private:
    static std::uint8_t plus_one(std::uint8_t rows) { return static_cast<std::uint8_t>(rows + 1); }

    void offer(std::uint8_t rows, spanning_by other_way) {
        if (rows >= spanning) return;
        spanning = rows;
        way = other_way;
    }
};

}  // namespace boost_outerplanar::detail::layers::pathwidth

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_PATH_HEIGHTS_HPP
