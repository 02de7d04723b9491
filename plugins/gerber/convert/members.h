// Finds the files that make up a set.
#pragma once

#include "syntax/words.h"

#include <pcbx/context.h>
#include <pcbx/files.h>
#include <pcbx/support/encoding.h>

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace pcbx::gerber {

enum class MemberKind : std::uint8_t { gerber, drill, job, table, other };

class Member {
public:
    Member(Files& files, std::string path, MemberKind what)
        : name(std::move(path)), place(files.place_of(name)), kind(what), files_(&files) {}
    Member(std::string_view content, std::string path, Place origin, MemberKind what)
        : name(std::move(path)), place(std::move(origin)), kind(what), bytes_(content) {}

    /// Both read the file when first called, so they are for one thread at a time.
    std::string_view bytes();
    /// For plots and drill files, whose comments may be in any code page without harm.
    std::string_view text(Context& context);

    std::string name;
    Place place;
    MemberKind kind;

private:
    Files* files_ = nullptr;
    std::string_view bytes_;
    std::shared_ptr<const DecodedText> decoded_;
};

/// By the start of its content, and for a table by its name.
[[nodiscard]] MemberKind kind_of(std::string_view name, std::string_view head);
/// With no plot among the files, those of a zip among them count too.
[[nodiscard]] std::vector<Member> members_of(Files& files, Context& context);
[[nodiscard]] Confidence confidence_in(Files& files);

/// In lower case, without the dot.
[[nodiscard]] std::string extension_of(std::string_view name);

} // namespace pcbx::gerber
