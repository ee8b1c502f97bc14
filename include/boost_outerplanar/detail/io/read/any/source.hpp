// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_ANY_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_ANY_SOURCE_HPP

#include <boost_outerplanar/detail/io/read/any/detect_format.hpp>
#include <boost_outerplanar/detail/io/read/dimacs/source.hpp>
#include <boost_outerplanar/detail/io/read/dot/source.hpp>
#include <boost_outerplanar/detail/io/read/dot_bracket/source.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/source.hpp>
#include <boost_outerplanar/detail/io/read/gml/source.hpp>
#include <boost_outerplanar/detail/io/read/graph6/source.hpp>
#include <boost_outerplanar/detail/io/read/graph_source.hpp>
#include <boost_outerplanar/detail/io/read/graphml/source.hpp>
#include <boost_outerplanar/detail/io/read/json/source.hpp>
#include <boost_outerplanar/detail/io/read/newick/source.hpp>
#include <boost_outerplanar/detail/io/read/planar_code/source.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>

#include <memory>
#include <utility>

namespace boost_outerplanar::detail::io::read::any {

/// Hands the input to the source of its format.
class source : public graph_source {
public:
    explicit source(text_input& input) : input_(input) {}

    input_format format() const override {
        return chosen_ ? chosen_->format() : input_.options().format;
    }

    bool find_graph() override {
        if (!std::exchange(has_looked_, true)) {
            if (const auto stated = stated_format(input_))
                chosen_ = source_for(*stated);
            else if (!input_.peek(1).empty() && input_.is_binary())
                chosen_ = source_for(input_format::planar_code);
            else if (input_.skip_blank_lines())
                chosen_ = source_for(format_of_content(input_));
        }
        return chosen_ && chosen_->find_graph();
    }

    graph_document read_graph() override { return chosen_->read_graph(); }

private:
    std::unique_ptr<graph_source> source_for(input_format format) {
        switch (format) {
            case input_format::dot:
                return std::make_unique<dot::source>(input_);
            case input_format::graphml:
                return std::make_unique<graphml::source>(input_);
            case input_format::graph6:
                return std::make_unique<graph6::source>(input_);
            case input_format::json:
                return std::make_unique<json::source>(input_);
            case input_format::gml:
                return std::make_unique<gml::source>(input_);
            case input_format::dimacs:
                return std::make_unique<dimacs::source>(input_);
            case input_format::planar_code:
                return std::make_unique<planar_code::source>(input_);
            case input_format::newick:
                return std::make_unique<newick::source>(input_);
            case input_format::dot_bracket:
                return std::make_unique<dot_bracket::source>(input_);
            default:
                return std::make_unique<edge_list::source>(input_);
        }
    }

    text_input& input_;
    bool has_looked_ = false;
    std::unique_ptr<graph_source> chosen_;
};

}  // namespace boost_outerplanar::detail::io::read::any

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_ANY_SOURCE_HPP
