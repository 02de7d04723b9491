// The OLE compound file that holds a binary document. With libgsf, loading GLib alone would take
// as long as converting an ordinary board, and a damaged entry would be dropped in silence.
#pragma once

#include "syntax/bytes.h"
#include "syntax/sectors.h"

#include <pcbx/context.h>

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace pcbx::altium {

[[nodiscard]] bool is_compound_file(std::string_view bytes);

class CompoundFile {
public:
    /// `bytes` must outlive this. Throws unless the whole directory is sound.
    CompoundFile(std::string_view bytes, const Limits& limits);

    /// Of the storages and streams at the top.
    [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
    /// The stream `name` in a storage, or at the top if `storage` is null. It is empty if there is
    /// none, and lasts as long as this.
    Bytes read(const std::string* storage, const std::string& name);

private:
    void list_entries(std::size_t file_size);
    [[nodiscard]] const Bytes* stream_entry(const std::string* storage,
                                            const std::string& name) const;

    Sectors sectors_;
    std::vector<Bytes> entries_;
    /// By the parent's index and the name.
    std::map<std::pair<std::uint32_t, std::string>, std::uint32_t> children_;
    std::vector<std::string> names_;
    std::map<std::string, std::string_view> streams_; ///< Those read so far, by path.
    std::uint64_t unpacked_limit_;
    std::uint64_t unpacked_ = 0;
};

} // namespace pcbx::altium
