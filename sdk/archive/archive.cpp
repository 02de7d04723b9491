#include "libzip.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/archive.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <map>
#include <optional>

namespace pcbx {
namespace {

using ZipHandle = std::unique_ptr<zip_t, decltype(Libzip::discard)>;

ZipHandle open_zip(std::string_view bytes) {
    const Libzip& zip = libzip();
    zip_error_t error{};
    zip_source_t* const source = zip.source_buffer_create(bytes.data(), bytes.size(), 0, &error);
    ZipHandle handle(source == nullptr ? nullptr : zip.open_from_source(source, ZIP_RDONLY, &error),
                     zip.discard);
    if (!handle) {
        const std::string cause = zip.error_text(&error);
        zip.error_fini(&error);
        zip.source_free(source);
        throw Error("the zip is damaged or cut short (" + cause + ")");
    }
    return handle;
}

bool is_content(std::string_view name) {
    return !name.empty() && !name.ends_with('/') && !name.starts_with("__MACOSX/") &&
           !file_name_of(name).starts_with("._");
}

} // namespace

struct Archive::State {
    struct Member {
        std::uint64_t index = 0;
        std::uint64_t stated_size = 0;
        bool encrypted = false;
        std::optional<std::string> padded_bytes;
    };

    ZipHandle handle;
    std::uint64_t limit = 0;
    std::uint64_t unpacked = 0;
    std::vector<std::string> names;
    std::map<std::string, Member, std::less<>> members;

    void check_room(std::uint64_t size, const Place& place) const {
        if (size > limit - unpacked) {
            throw Error("the zip unpacks to more than " + std::to_string(limit) +
                            " bytes; raise --max-unpacked-bytes if that is intended",
                        place);
        }
    }

    std::string unpack(const Member& member, const Place& place) {
        if (member.encrypted) {
            throw Error("the zip needs a password; unpack it first", place);
        }
        check_room(member.stated_size, place);
        const Libzip& zip = libzip();
        const std::unique_ptr<zip_file_t, decltype(Libzip::fclose)> file(
            zip.fopen_index(handle.get(), member.index, 0), zip.fclose);
        const std::string failure = "cannot unpack this member: ";
        if (!file) {
            throw Error(failure + zip.archive_error(handle.get()), place);
        }
        constexpr std::uint64_t most_reserved = 16U << 20U;
        std::string bytes;
        bytes.reserve(std::min(member.stated_size, most_reserved) + input_padding);
        std::array<char, 32768> chunk;
        while (const zip_int64_t count = zip.fread(file.get(), chunk.data(), chunk.size())) {
            if (count < 0) {
                throw Error(failure + zip.file_error(file.get()), place);
            }
            check_room(count, place);
            if (bytes.size() + count > member.stated_size) {
                throw Error(failure + "it is larger than the zip says", place);
            }
            unpacked += count;
            bytes.append(chunk.data(), count);
        }
        bytes.append(input_padding, '\0');
        return bytes;
    }
};

bool is_zip(std::string_view bytes) {
    return bytes.starts_with("PK\3\4") || bytes.starts_with("PK\5\6");
}

Archive::Archive(std::string_view bytes, const Limits& limits)
    : state_(std::make_unique<State>(State{open_zip(bytes), limits.max_unpacked_bytes})) {
    const Libzip& zip = libzip();
    const zip_int64_t count = zip.get_num_entries(state_->handle.get(), 0);
    for (zip_int64_t index = 0; index < count; ++index) {
        zip_stat_t stated{};
        if (zip.stat_index(state_->handle.get(), index, 0, &stated) != 0) {
            throw Error("the zip's list of members is damaged");
        }
        std::string name = to_utf8(stated.name);
        std::ranges::replace(name, '\\', '/');
        const State::Member member{stated.index, stated.size,
                                   stated.encryption_method != ZIP_EM_NONE};
        if (is_content(name) && state_->members.emplace(name, member).second) {
            state_->names.push_back(std::move(name));
        }
    }
}

Archive::~Archive() = default;

const std::vector<std::string>& Archive::members() const { return state_->names; }

bool Archive::contains(std::string_view member) const { return state_->members.contains(member); }

std::string_view Archive::read(std::string_view member) {
    const Place place{.member = std::string(member)};
    const auto found = state_->members.find(member);
    if (found == state_->members.end()) {
        throw Error("the zip has no such member", place);
    }
    std::optional<std::string>& padded = found->second.padded_bytes;
    if (!padded) {
        padded = state_->unpack(found->second, place);
    }
    return std::string_view(*padded).substr(0, padded->size() - input_padding);
}

std::vector<std::string> zip_members(std::string_view bytes) {
    try {
        return is_zip(bytes) ? Archive(bytes, {}).members() : std::vector<std::string>();
    } catch (const Error&) {
        return {};
    }
}

} // namespace pcbx
