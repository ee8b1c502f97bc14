// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "batch.hpp"

#include "contest.hpp"
#include "draw.hpp"
#include "explain.hpp"
#include "input.hpp"
#include "ordered_pool.hpp"
#include "output_file.hpp"
#include "summary.hpp"
#include "system.hpp"
#include "write.hpp"

#include <boost_outerplanar/io/escape.hpp>
#include <boost_outerplanar/io/read_error.hpp>

#include <atomic>
#include <functional>
#include <memory>
#include <sstream>

namespace outerplanar_draw {
namespace {

/// A graph of the input. It is read in place, since moving an `adjacency_list` copies it.
struct input_graph {
    input_graph(input_file& input, std::size_t place) : g(input.next()), number(place) {}

    graph g;
    std::size_t number;
};

/// What a graph has become, ready to be written.
struct outcome {
    std::function<void(std::ostream&)> write;
    figures measured;
    std::vector<std::string> warnings;
};

outcome scored(const graph& g, const options& wanted) {
    const double ratio = score(g, wanted);
    return {[ratio](std::ostream& out) { out << bo::json_number(ratio) << '\n'; },
            {"a valid drawing with edge-length ratio " + rounded(ratio), {}, ratio},
            {}};
}

outcome drawn(const graph& g, const options& wanted, console& terminal) {
    const auto result = std::make_shared<drawing>(draw(g, wanted, terminal));
    outcome done{{}, std::move(result->measured), std::move(result->warnings)};
    if (wanted.format == output_format::contest) {
        done.write = [result, limits = limits_for(g, wanted)](std::ostream& out) {
            write_entry(out, result->picture, limits);
        };
    } else {
        done.write = [result, format = wanted.format](std::ostream& out) {
            write_picture(out, result->picture, format);
        };
    }
    return done;
}

/// Takes each graph through the three steps of an `ordered_pool`: `take`, `process`, and `succeed`
/// or `fail`. Each step has its own members, so they need no lock.
class batch {
public:
    batch(const options& wanted, console& terminal)
        : wanted_(wanted), input_(wanted), terminal_(terminal) {
        if (!wanted.has_file_per_graph()) output_.emplace(wanted.output);
    }

    bool run() {
        if (wanted_.only_graph) skip_to(*wanted_.only_graph);
        ordered_pool([this] { return take(); }).run(wanted_.jobs);
        if (output_ && is_worth_keeping_) output_->commit();
        const std::string line = summary_.text(wanted_.job == task::score ? "valid" : "drawn");
        if (!line.empty()) terminal_.summary(input_.name() + ": " + line);
        return !summary_.has_failures();
    }

private:
    using delivery = ordered_pool::delivery;

    void skip_to(std::uint64_t number) {
        for (; taken_ + 1 < number && !input_.done(); ++taken_) {
            try {
                input_.next();
            } catch (const bo::read_error&) {
                // A broken graph matters only if it hides the one that is wanted.
                if (input_.done()) throw;
            }
        }
        if (!input_.done()) return;
        throw bo::read_error(input_.name(), 0,
                             "there is no graph " + std::to_string(number) + "; the input holds " +
                                 counted(taken_, "graph", "graphs"));
    }

    ordered_pool::job take() {
        if (taken_ == wanted_.only_graph || input_.done()) return {};
        try {
            const auto next = std::make_shared<const input_graph>(input_, ++taken_);
            require_room();
            percent_read_ = input_.percent().value_or(-1);
            return [this, next] { return process(next->g, next->number); };
        } catch (const bo::read_error& error) {
            const delivery report = [this, text = std::string(error.what())] { fail(text, text); };
            return [report] { return delivery(report); };
        }
    }

    void require_room() {
        if (wanted_.job == task::score || holds_several(wanted_.format) ||
            wanted_.has_file_per_graph() || wanted_.only_graph || (taken_ == 1 && input_.done()))
            return;
        if (taken_ == 1) input_.next();  // what follows may be no graph, but a fault to report
        const std::string format = name_of(wanted_.format);
        throw usage_error(input_.name() + " holds several graphs, and " + format +
                          " has room for one; pick one with --graph N, write a file for each with "
                          "-o 'name-{}." +
                          format + "', or use --to json");
    }

    delivery process(const graph& g, std::size_t number) {
        const bo::document_info& info = g[boost::graph_bundle];
        const auto located = [&](const std::string& text) -> std::string {
            return bo::read_error(input_.name(), info.line, text).what();
        };
        std::vector<std::string> warnings = info.warnings;
        try {
            outcome done = work_on(g);
            for (const std::string& warning : done.warnings) warnings.push_back(located(warning));
            return [this, number, warnings = std::move(warnings), done = std::move(done)] {
                warn(warnings);
                succeed(done, number);
            };
        } catch (const boost::bad_graph& error) {
            const std::string cause = explain(error, g);
            return [this, warnings, cause, message = located(cause)] {
                warn(warnings);
                fail(message, cause);
                if (wanted_.format == output_format::json) is_worth_keeping_ = true;
            };
        }
    }

    /// One thread shows the progress of a search, and writes straight to the output. Several are
    /// silent, and each writes its text to memory, so that they need not take turns at that.
    outcome work_on(const graph& g) const {
        console silent(true);
        outcome done = wanted_.job == task::score
                           ? scored(g, wanted_)
                           : drawn(g, wanted_, wanted_.jobs == 1 ? terminal_ : silent);
        done.measured.remarks.insert(0, counted(num_vertices(g), "vertex", "vertices") + ", " +
                                            counted(num_edges(g), "edge", "edges") + "; ");
        if (wanted_.jobs > 1) {
            std::ostringstream buffer;
            buffer.exceptions(std::ios::badbit);
            done.write(buffer);
            done.write = [text = buffer.str()](std::ostream& out) { out << text; };
        }
        return done;
    }

    void warn(const std::vector<std::string>& warnings) {
        for (const std::string& warning : warnings) terminal_.error("warning: " + warning);
    }

    void succeed(const outcome& done, std::size_t number) {
        if (output_) {
            write(done.write);
        } else {
            std::string path = wanted_.output;
            output_file file(
                path.replace(path.find(number_mark), number_mark.size(), std::to_string(number)));
            done.write(file.stream());
            file.commit();
        }
        summary_.add(done.measured);
        is_worth_keeping_ = true;
        show_progress();
    }

    /// Output that has a line for each graph gets one for this graph too.
    void fail(const std::string& message, const std::string& cause) {
        summary_.add_failure();
        terminal_.error(message);
        if (output_ && wanted_.job == task::score) {
            write([](std::ostream& out) { out << "invalid\n"; });
        } else if (output_ && (wanted_.format == output_format::json ||
                               wanted_.format == output_format::contest)) {
            write([&](std::ostream& out) {
                out << R"({"error": )" << bo::json_string(cause) << "}\n";
            });
        }
        show_progress();
    }

    void write(const std::function<void(std::ostream&)>& write_to) {
        if (shares_terminal_) terminal_.clear_progress();
        write_to(output_->stream());
        output_->pass_on();
    }

    void show_progress() {
        if (!terminal_.wants_progress()) return;
        std::string text = counted(summary_.count(), "graph", "graphs");
        if (percent_read_ >= 0) text += ", " + std::to_string(percent_read_) + "% of the input";
        terminal_.show_progress(text);
    }

    const options& wanted_;
    std::atomic<int> percent_read_{-1};  // negative if the size is not known

    // For `take`.
    input_file input_;
    std::size_t taken_ = 0;

    // For `succeed` and `fail`.
    console& terminal_;
    const bool shares_terminal_ = is_terminal(stdout);
    std::optional<output_file> output_;  // empty if each graph gets a file of its own
    bool is_worth_keeping_ = false;
    summary summary_;
};

}  // namespace

bool run_batch(const options& wanted, console& terminal) { return batch(wanted, terminal).run(); }

}  // namespace outerplanar_draw
