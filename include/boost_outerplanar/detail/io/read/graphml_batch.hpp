// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_BATCH_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_BATCH_HPP

#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/graphml_guard.hpp>
#include <boost_outerplanar/detail/io/read/numerals.hpp>

#include <boost/any.hpp>
#include <boost/graph/graphml.hpp>

#include <cstddef>
#include <set>
#include <sstream>
#include <string>
#include <string_view>
#include <unordered_set>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read {

/// Sends some elements of one domain (graph, node or edge) through Boost's reader and into the
/// document. That reader keeps two trees of its whole input, at over a kilobyte for each edge, so
/// it is given a batch at a time. It also squeezes white space, so each text is replaced by a
/// number.
class graphml_batch : public boost::mutate_graph {
public:
    /// `defaults` are the keys that have one in this domain.
    graphml_batch(document_builder& builder, const std::vector<graphml_key>& keys,
                  std::string domain, const std::vector<std::size_t>& defaults)
        : builder_(builder), keys_(keys), domain_(std::move(domain)), defaults_(defaults) {}

    void add_graph(const graphml_element& graph) { write_data(graph); }

    void add_node(const graphml_element& node, std::size_t vertex) {
        if (node.data.empty() && defaults_.empty()) return;  // declaring it was all
        body_ += "<node id='" + mention(vertex) + "'>";
        write_data(node);
        body_ += "</node>";
    }

    void add_edge(const graphml_element& edge, std::size_t source, std::size_t target) {
        body_ += "<edge source='" + mention(source);
        body_ += "' target='" + mention(target) + "'>";
        write_data(edge);
        body_ += "</edge>";
    }

    void send() {
        if (body_.empty() && defaults_.empty()) return;
        std::string head = "<graphml>";
        for (const std::size_t key : defaults_) {
            head +=
                key_tag(key) + "<default>" + symbol(*keys_[key].default_value) + "</default></key>";
            used_keys_.erase(key);
        }
        for (const std::size_t key : used_keys_) head += key_tag(key) + "</key>";
        std::istringstream in(head + "<graph edgedefault='undirected'>" + body_ +
                              "</graph></graphml>");
        boost::read_graphml(in, *this, 0);
        store();
    }

    bool is_directed() const override { return false; }

    /// The reader does not pass on ids, but it adds vertices in the order of their first mention.
    boost::any do_add_vertex() override { return mentioned_.at(added_++); }

    std::pair<boost::any, bool> do_add_edge(boost::any source, boost::any target) override {
        edges_.emplace_back(boost::any_cast<std::size_t>(source),
                            boost::any_cast<std::size_t>(target));
        return {edges_.size() - 1, true};
    }

    void set_graph_property(const std::string& key, const std::string& value,
                            const std::string&) override {
        receive(0, key, value);
    }

    void set_vertex_property(const std::string& key, boost::any vertex, const std::string& value,
                             const std::string&) override {
        receive(boost::any_cast<std::size_t>(vertex), key, value);
    }

    void set_edge_property(const std::string& key, boost::any edge, const std::string& value,
                           const std::string&) override {
        receive(boost::any_cast<std::size_t>(edge), key, value);
    }

private:
    struct setting {
        std::size_t owner;  // a vertex, or a place in edges_
        std::size_t key;
        std::size_t value;
    };

    std::string mention(std::size_t vertex) {
        if (seen_.insert(vertex).second) mentioned_.push_back(vertex);
        return std::to_string(vertex);
    }

    std::string symbol(std::string_view value) {
        values_.push_back(value);
        return std::to_string(values_.size() - 1);
    }

    std::string key_tag(std::size_t key) const {
        const std::string number = std::to_string(key);
        return "<key id='" + number + "' for='" + domain_ + "' attr.name='" + number +
               "' attr.type='string'>";
    }

    void write_data(const graphml_element& element) {
        for (const graphml_data& data : element.data) {
            builder_.charge(element.offset, document_builder::cost_of(keys_[data.key].name.size(),
                                                                      data.value.size()));
            used_keys_.insert(data.key);
            body_ +=
                "<data key='" + std::to_string(data.key) + "'>" + symbol(data.value) + "</data>";
        }
    }

    void receive(std::size_t owner, const std::string& key, const std::string& value) {
        settings_.push_back({owner, static_cast<std::size_t>(to_unsigned(key).value()),
                             static_cast<std::size_t>(to_unsigned(value).value())});
    }

    /// Only once the reader has freed its trees: allocating in between would fragment the heap.
    void store() {
        std::vector<attribute_list*> of_edge;
        of_edge.reserve(edges_.size());
        for (const auto& [source, target] : edges_)
            of_edge.push_back(&builder_.edge(0, source, target).attributes);
        for (std::size_t next = 0; next < settings_.size();) {
            const std::size_t owner = settings_[next].owner;
            std::vector<attribute> own;
            for (; next < settings_.size() && settings_[next].owner == owner; ++next)
                own.push_back(attribute_of(settings_[next]));
            attribute_list list(std::move(own));
            if (domain_ == "edge")
                *of_edge[owner] = std::move(list);
            else if (domain_ == "node")
                builder_.graph()[owner].attributes = std::move(list);
            else
                builder_.info().attributes = std::move(list);
        }
    }

    attribute attribute_of(const setting& given) const {
        const graphml_key& key = keys_[given.key];
        const std::string_view value =
            key.is_numeric ? trimmed(values_[given.value]) : values_[given.value];
        return {key.name, std::string(value), key.is_numeric && is_json_number(value)};
    }

    document_builder& builder_;
    const std::vector<graphml_key>& keys_;
    std::string domain_;
    const std::vector<std::size_t>& defaults_;

    std::string body_;
    std::set<std::size_t> used_keys_;
    std::vector<std::string_view> values_;
    std::vector<std::size_t> mentioned_;
    std::unordered_set<std::size_t> seen_;

    // What the reader has reported.
    std::size_t added_ = 0;
    std::vector<std::pair<std::size_t, std::size_t>> edges_;
    std::vector<setting> settings_;
};

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_BATCH_HPP
