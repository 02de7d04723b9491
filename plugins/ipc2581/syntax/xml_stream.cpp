#include "syntax/xml_stream.h"

#include <pcbx/support/encoding.h>
#include <pcbx/support/locating.h>
#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>

#include <expat.h>

#include <exception>
#include <memory>
#include <new>

namespace pcbx::ipc2581 {
namespace {

class Stream {
public:
    Stream(std::string_view text, ElementHandler& handler, const Limits& limits)
        : parser_(XML_ParserCreate("UTF-8"), XML_ParserFree), handler_(handler), limits_(limits) {
        if (!parser_) {
            throw std::bad_alloc();
        }
        tree_.document = text;
        XML_SetUserData(parser_.get(), this);
        XML_SetElementHandler(
            parser_.get(),
            [](void* self, const char* name, const char** attributes) {
                guarded(self, [&](Stream& stream) { stream.open(name, attributes); });
            },
            [](void* self, const char* /*name*/) {
                guarded(self, [](Stream& stream) { stream.close(); });
            });
        XML_SetEntityDeclHandler(parser_.get(), [](void* self, auto... /*declaration*/) {
            guarded(self, [](Stream& stream) {
                throw Error("the file declares an XML entity, which no exporter does",
                            stream.place());
            });
        });
    }

    void run() {
        // The parser copies what it is given. White space before the declaration would be an error.
        constexpr std::size_t piece_size = 1 << 18;
        std::string_view rest = tree_.document;
        start_ = std::min(rest.find_first_not_of(" \t\r\n"), rest.size());
        rest.remove_prefix(start_);
        for (bool last = false; !last;) {
            const std::string_view piece = rest.substr(0, piece_size);
            rest.remove_prefix(piece.size());
            last = rest.empty();
            if (XML_Parse(parser_.get(), piece.data(), static_cast<int>(piece.size()),
                          last ? 1 : 0) != XML_STATUS_OK) {
                fail();
            }
        }
    }

private:
    /// No exception may pass through the parser, which is C.
    template <typename Work>
    static void guarded(void* self, const Work& work) {
        Stream& stream = *static_cast<Stream*>(self);
        try {
            if (!stream.failure_) {
                work(stream);
            }
        } catch (...) {
            stream.failure_ = std::current_exception();
            XML_StopParser(stream.parser_.get(), XML_FALSE);
        }
    }

    [[noreturn]] void fail() const {
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        reject_merge_conflict(tree_.document);
        const XML_Error code = XML_GetErrorCode(parser_.get());
        const bool cut_short = code == XML_ERROR_NO_ELEMENTS || code == XML_ERROR_UNCLOSED_TOKEN;
        throw Error(cut_short ? std::string("the XML ends too soon; the file may be cut short")
                              : std::string("the XML is malformed: ") + XML_ErrorString(code),
                    place());
    }

    [[nodiscard]] std::size_t offset() const {
        const XML_Index index = XML_GetCurrentByteIndex(parser_.get());
        return std::min(start_ + static_cast<std::size_t>(std::max(index, XML_Index{0})),
                        tree_.document.size());
    }
    [[nodiscard]] Place place() const { return place_in(tree_.document, offset()); }

    RecordTree::Span keep(std::string_view text) {
        tree_.characters += text;
        return {tree_.characters.size() - text.size(), text.size()};
    }

    void open(std::string_view name, const char** attributes) {
        if (++depth_ > limits_.max_nesting) {
            throw Error("elements are nested too deeply; --max-nesting raises the limit", place());
        }
        if (skipped_depth_ != 0) {
            return;
        }
        const bool is_record = open_.empty();
        if (is_record) {
            tree_.characters.clear();
            tree_.attributes.clear();
            tree_.nodes.clear();
        }
        RecordTree::Node node{keep(name.substr(name.find(':') + 1)), tree_.attributes.size()};
        for (; *attributes != nullptr; attributes += 2) {
            const RecordTree::Span key = keep(attributes[0]);
            tree_.attributes.emplace_back(key, keep(attributes[1]));
        }
        node.end_attribute = tree_.attributes.size();
        node.end = tree_.nodes.size() + 1;
        node.offset = offset();
        tree_.nodes.push_back(node);
        const Handling handling =
            is_record ? at_record([&](Element element) { return handler_.offer(element); })
                      : Handling::gather;
        if (handling == Handling::gather) {
            open_.push_back(tree_.nodes.size() - 1);
        } else if (handling == Handling::skip) {
            skipped_depth_ = depth_;
        }
    }

    void close() {
        if (depth_-- == skipped_depth_) {
            skipped_depth_ = 0;
        } else if (!open_.empty()) {
            tree_.nodes[open_.back()].end = tree_.nodes.size();
            open_.pop_back();
            if (open_.empty()) {
                at_record([&](Element element) { handler_.take(element); });
            }
        }
    }

    template <typename Work>
    auto at_record(const Work& work) -> decltype(work(std::declval<Element>())) {
        const Element record(tree_, 0);
        return located([&] { return record.place(); }, [&] { return work(record); });
    }

    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_;
    ElementHandler& handler_;
    const Limits& limits_;
    RecordTree tree_;
    std::vector<std::size_t> open_; ///< The record's elements that have not ended.
    std::size_t start_ = 0;
    std::uint64_t depth_ = 0;
    std::uint64_t skipped_depth_ = 0;
    std::exception_ptr failure_;
};

} // namespace

std::string_view Element::text(std::string_view attribute) const {
    for (std::size_t i = node().first_attribute; i < node().end_attribute; ++i) {
        if (tree_->view(tree_->attributes[i].first) == attribute) {
            return tree_->view(tree_->attributes[i].second);
        }
    }
    return {};
}

double Element::number(std::string_view attribute, std::optional<double> fallback) const {
    const std::string_view word = text(attribute);
    const char* const first = word.data();
    const char* const last = first + word.size();
    if (double value = 0; !word.empty() && scan_number(first, last, value) == last) {
        return value;
    }
    // Altium writes numbers in the user's locale.
    const std::optional<double> value =
        word.empty() ? fallback : parse_number(replaced(word, ",", "."));
    if (!value) {
        throw Error("'" + std::string(attribute) + "' of <" + std::string(name()) +
                        "> must be a number, but is \"" + to_utf8(word.substr(0, 40)) + "\"",
                    place());
    }
    return *value;
}

bool Element::flag(std::string_view attribute, bool fallback) const {
    const std::string_view word = text(attribute);
    return word.empty() ? fallback : parse_boolean(word).value_or(fallback);
}

std::optional<Element> Element::child(std::string_view name) const {
    for (const Element element : *this) {
        if (element.name() == name) {
            return element;
        }
    }
    return std::nullopt;
}

Place Element::place() const { return place_in(tree_->document, node().offset); }

void read_elements(std::string_view text, ElementHandler& handler, const Limits& limits) {
    Stream(text, handler, limits).run();
}

} // namespace pcbx::ipc2581
