#include "libarchive.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/archive.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <map>
#include <optional>

namespace pcbx {
namespace {

constexpr std::size_t max_entries = 100'000;
constexpr std::size_t max_name_bytes = 4096;

std::string member_name(std::string_view stored) {
    if (stored.size() > max_name_bytes) {
        throw Error("the name of a member is longer than " + std::to_string(max_name_bytes) +
                    " bytes");
    }
    std::string name = to_utf8(stored);
    std::ranges::replace(name, '\\', '/');
    std::string_view rest = name;
    while (rest.starts_with('/') || rest.starts_with("./")) {
        rest.remove_prefix(1);
    }
    return std::string(rest);
}

bool is_content(std::string_view name) {
    return !name.empty() && !name.ends_with('/') && !name.starts_with("__MACOSX/") &&
           !file_name_of(name).starts_with("._");
}

} // namespace

/// libarchive only reads forwards. So that members can be read in any order, a pass keeps the small
/// ones that it goes by, and each new pass keeps larger ones.
struct Archive::State {
    struct Member {
        std::uint64_t stated_size = 0;
        bool encrypted = false;
        bool charged = false;
        std::optional<std::string> padded_bytes;
        std::optional<std::string> head;
        std::string failure;
    };

    std::string_view bytes;
    UnpackLimit own_limit;
    UnpackLimit* limit = &own_limit;
    Packing packing = !is_zip(bytes) && is_tar(bytes) ? Packing::tar : Packing::zip;
    std::vector<std::string> names;
    std::vector<Member> members; ///< One for each entry, even those that are no content.
    std::map<std::string, std::size_t, std::less<>> indices;
    std::optional<ArchivePass> pass;
    unsigned passes = 0;

    State(std::string_view archive, const Limits& limits) : bytes(archive), own_limit(limits) {}

    void list() {
        constexpr std::size_t empty_zip_bytes = 22;
        if (bytes.starts_with("PK\5\6") && bytes.size() >= empty_zip_bytes) {
            return;
        }
        for (ArchivePass listing(bytes, packing); listing.next();) {
            if (listing.count() > max_entries) {
                throw Error("the archive has more than " + std::to_string(max_entries) +
                            " members");
            }
            const ArchiveEntry entry = listing.entry();
            members.push_back({entry.stated_size, entry.encrypted});
            std::string name = member_name(entry.name);
            const auto original = indices.find(member_name(entry.same_as));
            if (!is_content(name) || (!entry.same_as.empty() && original == indices.end())) {
                continue;
            }
            const std::size_t index = entry.same_as.empty() ? members.size() - 1 : original->second;
            if (const auto [known, is_new] = indices.emplace(name, index); is_new) {
                names.push_back(std::move(name));
            } else if (packing == Packing::tar) { // It is updated by appending.
                known->second = index;
            }
        }
    }

    [[nodiscard]] std::size_t readable(const Place& place) const {
        const auto found = indices.find(place.member);
        if (found == indices.end()) {
            throw Error(packing == Packing::zip ? "the zip has no such member"
                                                : "the tar file has no such member",
                        place);
        }
        if (members[found->second].encrypted) {
            throw Error("the zip needs a password; unpack it first", place);
        }
        return found->second;
    }

    /// Unpacks the entry that the pass is at, or remembers why that fails.
    void take(Member& member) {
        constexpr std::uint64_t most_reserved = 64U << 20U;
        std::string content;
        content.reserve(std::min(member.stated_size, most_reserved) + input_padding);
        std::array<char, 32768> buffer;
        try {
            for (std::string_view piece; !(piece = pass->read(buffer, {})).empty();) {
                if (content.size() + piece.size() > member.stated_size) {
                    throw Error("cannot unpack this member: it is larger than the zip says");
                }
                content += piece;
            }
            member.padded_bytes = std::move(content.append(input_padding, '\0'));
        } catch (const Error& failure) {
            member.failure = failure.what();
            pass.reset(); // libarchive may refuse to go on.
        }
    }

    void move_to(std::size_t index, const Place& place) {
        constexpr unsigned max_passes = 64;
        constexpr unsigned most_doublings = 40;
        while (true) {
            if (!pass || pass->count() > index) {
                if (++passes > max_passes) {
                    throw Error("too much of the archive is damaged, or it unpacks to more than "
                                "--max-unpacked-bytes allows",
                                place);
                }
                pass.emplace(bytes, packing);
            }
            if (!pass->next()) {
                throw Error("the archive's list of members is damaged", place);
            }
            if (pass->count() == index + 1) {
                return;
            }
            Member& passed = members[pass->count() - 1];
            const std::uint64_t small = std::uint64_t{1024} << std::min(passes * 3, most_doublings);
            if (passes > 1 && !passed.padded_bytes && !passed.encrypted && passed.failure.empty() &&
                passed.stated_size <= small && limit->allow_ahead(passed.stated_size)) {
                take(passed);
            }
        }
    }
};

bool is_zip(std::string_view bytes) {
    return bytes.starts_with("PK\3\4") || bytes.starts_with("PK\5\6");
}

/// The oldest kind has no magic number, but every header has a checksum.
bool is_tar(std::string_view bytes) {
    constexpr std::size_t header_bytes = 512;
    constexpr std::size_t sum_at = 148;
    constexpr std::size_t sum_bytes = 8;
    if (bytes.size() < header_bytes) {
        return false;
    }
    unsigned sum = 0;
    for (std::size_t at = 0; at < header_bytes; ++at) {
        sum += static_cast<unsigned char>(at - sum_at < sum_bytes ? ' ' : bytes[at]);
    }
    const std::string_view digits = trimmed(bytes.substr(sum_at, sum_bytes));
    unsigned stated = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), stated, 8);
    return stated == sum && bytes.substr(0, header_bytes).find('\0') != std::string_view::npos;
}

Archive::Archive(std::string_view bytes, const Limits& limits)
    : state_(std::make_unique<State>(bytes, limits)) {
    state_->list();
}

Archive::Archive(std::string_view bytes, UnpackLimit& shared) : Archive(bytes, Limits()) {
    state_->limit = &shared;
}

Archive::~Archive() = default;

const std::vector<std::string>& Archive::members() const { return state_->names; }

bool Archive::contains(std::string_view member) const { return state_->indices.contains(member); }

std::string_view Archive::read(std::string_view member) {
    const Place place{.member = std::string(member)};
    const std::size_t index = state_->readable(place);
    State::Member& found = state_->members[index];
    if (!found.charged) {
        state_->limit->charge(found.stated_size, place);
        found.charged = true;
    }
    if (!found.padded_bytes && found.failure.empty()) {
        state_->move_to(index, place);
        state_->take(found);
    }
    if (!found.padded_bytes) {
        throw Error(found.failure, place);
    }
    return std::string_view(*found.padded_bytes)
        .substr(0, found.padded_bytes->size() - input_padding);
}

std::string Archive::head(std::string_view member) {
    constexpr std::uint64_t large = 1U << 20U;
    const Place place{.member = std::string(member)};
    const std::size_t index = state_->readable(place);
    State::Member& found = state_->members[index];
    if (found.padded_bytes || found.stated_size < large) {
        return std::string(read(member).substr(0, head_bytes));
    }
    if (!found.head) {
        std::array<char, head_bytes> buffer;
        state_->move_to(index, place);
        found.head = state_->pass->read(buffer, place);
    }
    return *found.head;
}

std::vector<std::string> zip_members(std::string_view bytes) {
    try {
        return is_zip(bytes) ? Archive(bytes, {}).members() : std::vector<std::string>();
    } catch (const Error&) {
        return {};
    }
}

} // namespace pcbx
