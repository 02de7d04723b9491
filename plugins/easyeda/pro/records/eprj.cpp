// Loads an .eprj, the database in which the offline editor keeps the documents of an .epro.
#include "common/choice.h"
#include "pro/pro.h"
#include "pro/records/documents.h"
#include "pro/syntax/database.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/archive.h>
#include <pcbx/support/encoding.h>

#include <map>
#include <string>
#include <utility>
#include <vector>

namespace pcbx::easyeda {
namespace {

namespace document_type {
constexpr std::string_view symbol = "2";
constexpr std::string_view pcb = "3";
constexpr std::string_view footprint = "4";
} // namespace document_type

class EprjLoader {
public:
    EprjLoader(std::string_view bytes, ProProject& project, Context& context)
        : limit_(context.limits()), database_(bytes, limit_), project_(project), context_(context) {
    }

    void load() {
        const StoredPcb pcb = chosen_pcb();
        load_devices();
        load_library();
        const ProFile file = unpacked(pcb.data, pcb.title);
        auto documents = parse_documents(file.bytes, file.origin, project_, context_);
        if (!take_pcb(documents, project_)) {
            throw Error("the document holds no PCB", file.origin);
        }
        // A project's only PCB is usually still called PCB1, so the file's name says more.
        project_.board.title = pcb.is_alone ? "" : pcb.title;
    }

private:
    struct StoredPcb {
        std::string title;
        std::string data;
        bool is_alone = false;
    };

    std::string_view kept(std::string_view cell) {
        return project_.names.emplace_back(to_utf8(cell));
    }

    /// A document is plain text, or "base64" and its gzip in Base64.
    ProFile unpacked(std::string_view data, std::string_view title) {
        constexpr std::string_view mark = "base64";
        const Place origin{.member = to_utf8(title)};
        std::string text(data);
        if (data.starts_with(mark)) {
            text = from_base64(data.substr(mark.size()));
            text = is_compressed(text) ? decompressed(text, limit_, origin) : text;
        }
        const std::size_t size = text.size();
        text.append(input_padding, '\0');
        return {std::string_view(project_.names.emplace_back(std::move(text))).substr(0, size),
                origin};
    }

    /// The names of the boards that pair a PCB with a schematic, by the PCB's uuid.
    std::map<std::string, std::string, std::less<>> board_names() {
        std::map<std::string, std::string, std::less<>> names;
        database_.each_row("projects", "boards", [&](Database::Row row) {
            if (row[0].starts_with('[')) {
                const ProFile file = unpacked(row[0], "projects");
                for (const JsonNode board :
                     project_.open(file.bytes, file.origin, context_).second.parse()) {
                    names.emplace(board.text_or("pcb", ""), board.text_or("name", ""));
                }
            }
        });
        return names;
    }

    StoredPcb chosen_pcb() {
        auto aliases = board_names();
        std::vector<StoredPcb> pcbs;
        std::vector<BoardName> names;
        database_.each_row(
            "documents", "uuid, display_title, docType, dataStr", [&](Database::Row row) {
                if (row[2] == document_type::pcb) {
                    pcbs.push_back({to_utf8(row[1]), std::string(row[3])});
                    names.push_back({pcbs.back().title, aliases[std::string(row[0])]});
                }
            });
        if (pcbs.empty()) {
            throw Error("this database holds no PCB that can be read; open it in EasyEDA Pro and "
                        "export the project as an .epro or .epro2 file");
        }
        StoredPcb pcb = std::move(pcbs[choose_board(std::move(names), context_)]);
        pcb.is_alone = pcbs.size() == 1;
        return pcb;
    }

    void load_devices() {
        database_.each_row("devices", "uuid, display_title", [&](Database::Row row) {
            project_.devices[kept(row[0])].title = kept(row[1]);
        });
        database_.each_row("attributes", "device_uuid, key, value", [&](Database::Row row) {
            if (const auto device = project_.devices.find(row[0]);
                device != project_.devices.end()) {
                device->second.attributes.push_back({to_utf8(row[1]), to_utf8(row[2])});
            }
        });
    }

    void load_library() {
        const bool wants_symbols = includes(context_.needed(), Content::details);
        database_.each_row(
            "components", "uuid, display_title, docType, dataStr", [&](Database::Row row) {
                if (row[2] == document_type::footprint) {
                    const ProFile file = unpacked(row[3], row[1]);
                    take_footprint(parse_documents(file.bytes, file.origin, project_, context_),
                                   kept(row[0]), to_utf8(row[1]), project_);
                } else if (row[2] == document_type::symbol && wants_symbols) {
                    load_symbol(unpacked(row[3], row[1]), kept(row[0]), project_, context_);
                }
            });
    }

    UnpackLimit limit_;
    Database database_;
    ProProject& project_;
    Context& context_;
};

} // namespace

void load_eprj(std::string_view bytes, ProProject& project, Context& context) {
    EprjLoader(bytes, project, context).load();
}

} // namespace pcbx::easyeda
