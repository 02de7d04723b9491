#pragma once

#include "support/checks.h"
#include "support/files.h"
#include "support/parts.h"
#include "support/pipeline.h"

#include <pcbx/support/building.h>

#include <string>
#include <string_view>

namespace pcbx::test {

struct FieldsFixture : Pipeline {
    void merge(std::string_view bytes) {
        merged = transform(board, "fields",
                           {{"extra-data-file", folder.write("side.txt", bytes).string()}});
    }
    std::string error_for(std::string_view bytes) {
        return error_from([&] { merge(bytes); });
    }
    /// That field of every part, such as "A|A|-".
    [[nodiscard]] std::string column(std::string_view name) const {
        std::string text;
        for (const Part& part : merged.parts) {
            const std::string* value = find_field(part.fields, name);
            text += (text.empty() ? "" : "|") + (value != nullptr ? *value : "-");
        }
        return text;
    }

    TemporaryFolder folder;
    Board board = board_of(
        {part_with("R1", "4k7", {{"MPN", "old"}}), part_with("R2", "4k7"), part_with("R3", "4k7")});
    Board merged;
};

} // namespace pcbx::test
