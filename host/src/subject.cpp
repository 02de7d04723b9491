#include "subject.h"

#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>

namespace pcbx::host {

std::string_view Subject::bytes() const {
    static constexpr std::array<char, input_padding> padding{};
    if (is_folder()) {
        return {padding.data(), 0};
    }
    return unpacked ? store->read(name) : store->stored_bytes(name);
}

bool Subject::is_packed() const {
    const std::string_view content = bytes();
    return is_folder() || is_zip(content) || is_tar(content) ||
           (!unpacked && is_compressed(content));
}

Subject Subject::inside() const { return is_folder() ? *this : Subject{store->open(name), ""}; }

Files* Subject::files() const {
    const Subject top = inside();
    return top.store != nullptr ? &top.store->files(top.name) : nullptr;
}

std::string Subject::path() const {
    const Place where = place();
    return where.file + (where.member.empty() ? "" : "/") + where.member;
}

std::string Subject::source_name() const { return unpacked ? without_compression(path()) : path(); }

std::string without_compression(std::string_view name) {
    const std::string_view ending = name.substr(std::min(name.rfind('.'), name.size()));
    const bool is_mark = equal_ignoring_case(ending, ".gz") || equal_ignoring_case(ending, ".z");
    return std::string(name.substr(0, name.size() - (is_mark ? ending.size() : 0)));
}

Subject descend(Subject archive, std::string_view path) {
    Subject here = std::move(archive);
    for (const std::string_view step : split(path, '/')) {
        if (step.empty()) {
            continue;
        }
        const Subject folder = here.inside();
        if (folder.store == nullptr) {
            throw Error("this is neither a folder nor an archive", here.place());
        }
        here = {folder.store, folder.name + std::string(step)};
        if (folder.store->find(here.name + "/") != nullptr) {
            here.name += '/';
        } else if (folder.store->find(here.name) == nullptr) {
            throw Error("the archive has no such member", here.place());
        }
    }
    return here;
}

} // namespace pcbx::host
