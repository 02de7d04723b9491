// Finds the documents in the wrappers that the editor, its backups and its library use.
#include "common/choice.h"
#include "standard/standard.h"
#include "standard/syntax/record.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/numbers.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <deque>
#include <utility>
#include <vector>

namespace pcbx::easyeda {
namespace {

using DocumentKind = StandardDocument::Kind;

DocumentKind kind_of_document(JsonNode head) {
    std::string type;
    if (head.is_text()) {
        type = StandardRecord(head.text())[0];
    } else if (const auto given = head.find("docType")) {
        type = given->is_text() ? given->text() : number_text(given->number());
    }
    // 14 is a PCB module.
    return type == "3" || type == "14" ? DocumentKind::board
           : type == "4"               ? DocumentKind::footprint
                                       : DocumentKind::schematic;
}

class StandardLibrary {
public:
    explicit StandardLibrary(Context& context) : context_(context) {}

    void add_file(std::string_view bytes, std::string_view name, const Place& origin) {
        const std::string_view text = texts_.emplace_back(bytes, context_, origin).view();
        search(readers_.emplace_back(text, context_.limits(), origin).parse(),
               std::string(stem_of(name)), 0);
    }

    /// Whatever `none_found` says is thrown if there is no document at all.
    Board read_chosen(const char* none_found) {
        if (documents_.empty()) {
            throw Error(none_found);
        }
        const DocumentKind best = std::ranges::min(documents_, {}, &StandardDocument::kind).kind;
        if (best == DocumentKind::schematic) {
            throw Error("this is an EasyEDA schematic, which has no layout; open the PCB in "
                        "EasyEDA and choose File > Export > EasyEDA");
        }
        std::erase_if(documents_, [&](const auto& document) { return document.kind != best; });
        std::vector<BoardName> names;
        names.reserve(documents_.size());
        for (const StandardDocument& document : documents_) {
            names.push_back({document.title});
        }
        return convert(documents_[choose_board(std::move(names), context_)], context_);
    }

private:
    void search(JsonNode node, std::string_view title, int depth) {
        constexpr int deepest_wrapper = 6;
        if (depth > deepest_wrapper) {
            return;
        }
        if (node.is_array()) {
            for (const JsonNode item : node) {
                search(item, title, depth + 1);
            }
        } else if (node.is_text() && node.text().starts_with('{')) {
            search(readers_.back().parse(node.text()), title, depth + 1);
        } else if (node.is_object()) {
            if (const auto own = node.find("title"); own && own->is_text()) {
                title = own->text();
            }
            if (const auto head = node.find("head")) {
                documents_.push_back(
                    {kind_of_document(*head), node, &readers_.back(), std::string(title)});
            }
            for (const char* name : {"dataStr", "result", "packageDetail", "pcbs", "schematics"}) {
                if (const auto inner = node.find(name)) {
                    search(*inner, title, depth + 1);
                }
            }
        }
    }

    Context& context_;
    std::deque<DecodedText> texts_;
    std::deque<JsonReader> readers_;
    std::vector<StandardDocument> documents_;
};

} // namespace

bool has_standard_head(std::string_view bytes) {
    const std::string head = text_head(bytes);
    constexpr std::array keys{R"("head")", R"("docType")", R"("editorVersion")"};
    return head.starts_with('{') &&
           std::ranges::all_of(keys, [&](const char* key) { return head.find(key) != head.npos; });
}

bool is_standard_schematic(std::string_view bytes) {
    std::string head = text_head(bytes);
    std::erase_if(head, [](char c) { return c == ' ' || c == '"'; });
    const bool begins_so = head.find("docType:1,") != head.npos ||
                           head.find("docType:2,") != head.npos ||
                           head.find("docType:5,") != head.npos;
    return head.starts_with('{') && begins_so && bytes.find("TopLayer") == std::string_view::npos;
}

bool looks_like_standard(std::string_view bytes) {
    if (!text_head(bytes, 64).starts_with('{')) {
        return false;
    }
    const std::string head = text_head(bytes, 4096);
    // Any of the members may come first, if another program has saved the file.
    constexpr std::array marks{R"("CA~)",    R"("dataStr")", R"("editorVersion")",
                               "~TopLayer~", "~gge",         R"("LIB~)"};
    return std::ranges::any_of(marks,
                               [&](const char* mark) { return head.find(mark) != head.npos; });
}

Board read_standard_file(std::string_view bytes, Context& context) {
    StandardLibrary library(context);
    library.add_file(bytes, "", {});
    return library.read_chosen("this JSON holds no EasyEDA document; open the PCB in EasyEDA and "
                               "export it, or its whole project");
}

Board read_standard_backup(Files& files, Context& context) {
    StandardLibrary library(context);
    for (const std::string& member : files.names()) {
        if (lower_case(member).ends_with(".json") && looks_like_standard(files.read(member))) {
            library.add_file(files.read(member), member, files.place_of(member));
        }
    }
    return library.read_chosen("this zip holds no EasyEDA board; unpack it and name the board's "
                               "file, or export the project from EasyEDA");
}

} // namespace pcbx::easyeda
