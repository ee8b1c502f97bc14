// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_DEPTHS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_DEPTHS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/hints.hpp>
#include <boost_outerplanar/detail/graph/outer/dissection.hpp>
#include <boost_outerplanar/detail/graph/outer/piece_table.hpp>

#include <algorithm>
#include <cstdint>

namespace boost_outerplanar::detail::layers::umbrella {

/// The parts of an umbrella that enter a piece through its base, as a set of bits. The first fan is
/// the one at the end where the elements begin. An anchor lets in no parts, and a cap all.
using umbrella_parts = unsigned;
inline constexpr umbrella_parts no_parts = 0;
inline constexpr umbrella_parts first_fan_part = 1;
inline constexpr umbrella_parts last_fan_part = 2;
inline constexpr umbrella_parts handle_part = 4;
inline constexpr umbrella_parts whole_umbrella = first_fan_part | last_fan_part | handle_part;

/// Says yes or no for each of the eight values of `umbrella_parts`, by the bit of that number.
class parts_table {
public:
    constexpr parts_table() = default;
    static constexpr parts_table always() { return parts_table(0xFFU); }
    static constexpr parts_table unless_no_parts() { return parts_table(0xFEU); }

    bool operator[](umbrella_parts parts) const { return (unsigned{bits_} >> parts & 1U) != 0; }
    parts_table operator&(parts_table other) const {
        return parts_table(unsigned{bits_} & other.bits_);
    }
    parts_table operator|(parts_table other) const {
        return parts_table(unsigned{bits_} | other.bits_);
    }

    /// The answers if the single `part` is kept out: each entry that lacks it is copied to the one
    /// that has it, `part` bits higher. The entries that lack it are 0x55, 0x33 or 0x0F.
    parts_table without(umbrella_parts part) const {
        const unsigned copy_upwards = (1U << part) + 1;
        return parts_table((bits_ & 0xFFU / copy_upwards) * copy_upwards);
    }

private:
    constexpr explicit parts_table(unsigned bits) : bits_(static_cast<std::uint8_t>(bits)) {}

    std::uint8_t bits_ = 0;
};

/// Lemmas 6.2 to 6.7 of Demontigny's thesis as one recurrence, for faces of any length.
///
/// Each fan goes on into the element at its end of the base, and the handle into an element of its
/// choice, the *exit*. The other elements hang. A long face thus lies in one umbrella, and no
/// triangulation of it does better: by lemma 3.6, a new chord over some elements is at least as
/// deep as each of them.
///
/// A whole umbrella takes one level off a piece, and some of its parts cannot take more. So beside
/// the depth it is enough to know which sets of parts *save* a level.
class piece_depths {
public:
    using elements = outer::element_summary<piece_depths>;

    /// Which parts take a level off the deepest elements of a face, for each choice of the exit. Of
    /// the inner elements only the deepest is worth the handle, since it would hang otherwise.
    struct savings {
        std::uint8_t deepest;
        parts_table by_first;
        parts_table by_inner;
        parts_table by_last;

        explicit savings(const elements& face)
            : deepest(std::max(
                  {face.first.value.depth_, face.inner[0].value.depth_, face.last.value.depth_})) {
            const auto saves_in = [&](const outer::valued_side<piece_depths>& element) {
                return element.value.depth_ < deepest ? parts_table::always()
                                                      : element.value.saves_;
            };
            const parts_table first = saves_in(face.first).without(last_fan_part);
            const parts_table last = saves_in(face.last).without(first_fan_part);
            const parts_table inner =
                saves_in(face.inner[0]).without(first_fan_part).without(last_fan_part);
            by_first = first & inner.without(handle_part) & last.without(handle_part);
            by_last = first.without(handle_part) & inner.without(handle_part) & last;
            if (face.inner[1].value.depth_ < deepest)
                by_inner = first.without(handle_part) & inner & last.without(handle_part);
        }
    };

    piece_depths() = default;

    explicit piece_depths(const elements& face) {
        const savings found(face);
        const parts_table saves = found.by_first | found.by_inner | found.by_last;
        depth_ = static_cast<std::uint8_t>(found.deepest + (saves[whole_umbrella] ? 0 : 1));
        saves_ = saves[whole_umbrella] ? saves : parts_table::unless_no_parts();
    }

    /// The umbrella depth of the piece, rooted at its base.
    std::uint8_t depth() const { return depth_; }
    std::uint8_t weight() const { return depth_; }

    /// The least depth of the subgraphs that are left hanging when `parts` enter the piece.
    id left_over(umbrella_parts parts) const { return depth_ - (saves_[parts] ? 1U : 0U); }

private:
    std::uint8_t depth_ = 0;
    parts_table saves_;
};

/// A face as an umbrella of a system of least depth passes through it.
struct umbrella_face {
    id base;
    id exit;  ///< where the handle goes on; without the handle, where the fan does
    umbrella_parts parts;
};

/// The umbrella depths of all pieces of a dissection, and the choices that achieve them. O(n).
class umbrella_depths : public outer::piece_table<piece_depths> {
public:
    using piece_table::piece_table;

    /// An outer side at which the fewest levels are left over when `parts` enter.
    id best_root(const outer::dissection::polygon& polygon,
                 umbrella_parts parts = whole_umbrella) const {
        return faces().cheapest_outer_side(polygon,
                                           [&](id side) { return behind(side).left_over(parts); });
    }

    /// The greatest free depth of a polygon.
    id free_depth() const {
        id result = 0;
        for (const outer::dissection::polygon& polygon : faces().polygons())
            result = std::max<id>(result, behind(best_root(polygon)).depth());
        return result;
    }

    /// Takes time by the size of the face. Where it costs nothing, the handle stays with a fan, or
    /// else goes into a piece that is not empty, or else ends halfway around the face.
    BOOST_OUTERPLANAR_FLATTEN umbrella_face enter(id base, umbrella_parts parts) const {
        if ((parts & handle_part) == 0)
            return {base, faces().next(base, parts == first_fan_part), parts};
        const piece_depths::elements face = summary(base);
        const piece_depths::savings found(face);
        const auto merit = [&](parts_table saves, umbrella_parts fan,
                               const outer::valued_side<piece_depths>& exit) {
            return (saves[parts] ? 4U : 0U) + ((parts & fan) != 0 ? 2U : 0U) +
                   (exit.value.depth() > 0 ? 1U : 0U);
        };
        const unsigned first = merit(found.by_first, first_fan_part, face.first);
        const unsigned inner = merit(found.by_inner, no_parts, face.inner[0]);
        const unsigned last = merit(found.by_last, last_fan_part, face.last);
        if (inner > std::max(first, last)) return {base, face.inner[0].side, parts};
        if (first + last == 0) return {base, faces().opposite(base), parts};
        return {base, first >= last ? face.first.side : face.last.side, parts};
    }

    /// The parts that go on from `face` into one of its elements.
    umbrella_parts parts_into(const umbrella_face& face, id element) const {
        umbrella_parts parts = element == face.exit ? handle_part : no_parts;
        if (element == faces().next(face.base)) parts |= first_fan_part;
        if (element == faces().previous(face.base)) parts |= last_fan_part;
        return parts & face.parts;
    }

    /// Calls `visit(umbrella_face)` for each face of the handle of an umbrella, from `base` on.
    /// Returns the outer side in which the handle ends.
    template <typename Visit>
    id follow_handle(id base, umbrella_parts parts, Visit visit) const {
        for (;;) {
            const umbrella_face face = enter(base, parts);
            visit(face);
            if (faces().is_outer(face.exit)) return face.exit;
            base = faces().twin(face.exit);
            parts = parts_into(face, face.exit);
        }
    }
};

}  // namespace boost_outerplanar::detail::layers::umbrella

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_DEPTHS_HPP
