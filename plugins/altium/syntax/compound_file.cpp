#include "syntax/compound_file.h"

#include <pcbx/support/encoding.h>

#include <algorithm>

namespace pcbx::altium {
namespace {

enum class EntryType : std::uint8_t { storage = 1, stream = 2, root = 5 };

EntryType type_of_entry(const Bytes& entry) { return EntryType{entry.byte(66)}; }

std::string name_of_entry(const Bytes& entry) {
    constexpr std::size_t longest = 64;
    const std::size_t length = std::min<std::size_t>(entry.get<std::uint16_t>(64), longest);
    std::string name = from_utf16(entry.view().substr(0, length));
    name.resize(std::min(name.size(), name.find('\0')));
    return name;
}

} // namespace

bool is_compound_file(std::string_view bytes) {
    return bytes.starts_with("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1");
}

CompoundFile::CompoundFile(std::string_view bytes, const Limits& limits)
    : sectors_(bytes), entries_(sectors_.take_directory()),
      unpacked_limit_(limits.max_unpacked_bytes) {
    if (entries_.empty()) {
        Bytes(bytes, "").fail("the compound file has no directory", 48);
    }
    list_entries(bytes.size());
    for (const auto& [key, index] : children_) {
        if (key.first == 0) {
            names_.push_back(key.second);
        }
    }
}

/// A storage names one of its children, and each child two of its siblings.
void CompoundFile::list_entries(std::size_t file_size) {
    struct Link {
        std::uint32_t entry;
        std::uint32_t parent;
    };
    std::vector<bool> seen(entries_.size());
    for (std::vector<Link> pending{{0, 0}}; !pending.empty();) {
        const Link link = pending.back();
        pending.pop_back();
        const Bytes& entry = entries_[link.entry];
        const EntryType type = type_of_entry(entry);
        const bool is_child = type == EntryType::storage || type == EntryType::stream;
        if (seen[link.entry] || (link.entry == 0 ? type != EntryType::root : !is_child)) {
            entry.fail("an entry of the compound file's directory is damaged");
        }
        if (type != EntryType::storage && entry.get<std::uint32_t>(120) > file_size) {
            entry.fail("the compound file is cut short or damaged: a stream is larger than it");
        }
        seen[link.entry] = true;
        if (is_child) {
            children_.try_emplace({link.parent, name_of_entry(entry)}, link.entry);
        }
        const auto follow = [&](std::size_t at, std::uint32_t parent) {
            if (const auto next = entry.get<std::uint32_t>(at); next < entries_.size()) {
                pending.push_back({next, parent});
            } else if (next < first_marker) {
                entry.fail("the compound file's directory names an entry that it lacks", at);
            }
        };
        follow(68, link.parent);
        follow(72, link.parent);
        if (type != EntryType::stream) {
            follow(76, link.entry);
        }
    }
}

const Bytes* CompoundFile::stream_entry(const std::string* storage, const std::string& name) const {
    auto found = children_.find({0, storage == nullptr ? name : *storage});
    if (storage != nullptr && found != children_.end()) {
        found = children_.find({found->second, name});
    }
    return found != children_.end() && type_of_entry(entries_[found->second]) == EntryType::stream
               ? &entries_[found->second]
               : nullptr;
}

Bytes CompoundFile::read(const std::string* storage, const std::string& name) {
    const auto [stream, is_new] =
        streams_.try_emplace(storage == nullptr ? name : *storage + "/" + name);
    const Bytes nothing("", stream->first);
    if (const Bytes* entry = is_new ? stream_entry(storage, name) : nullptr) {
        const std::optional<std::string_view> bytes =
            sectors_.take_stream(*entry, entries_.front());
        if (!bytes) {
            nothing.fail("the stream's sectors are missing or damaged");
        }
        unpacked_ += bytes->size();
        if (unpacked_ > unpacked_limit_) {
            nothing.fail(fmt::format(
                "the streams hold more than {} bytes; see --max-unpacked-bytes", unpacked_limit_));
        }
        stream->second = *bytes;
    }
    return {stream->second, stream->first};
}

} // namespace pcbx::altium
