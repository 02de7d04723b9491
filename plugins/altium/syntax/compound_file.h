// The OLE compound file that holds a binary document, opened with libgsf.
#pragma once

#include "syntax/bytes.h"

#include <pcbx/context.h>

#include <deque>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx::altium {

[[nodiscard]] bool is_compound_file(std::string_view bytes);

/// To be used by the thread that made it.
class CompoundFile {
public:
    /// `bytes` must outlive this.
    CompoundFile(std::string_view bytes, const Limits& limits);

    /// Of the storages and streams at the top.
    [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
    /// The stream `name` in a storage, or at the top if `storage` is null. It is empty if there is
    /// none, and lasts as long as this.
    Bytes read(const std::string* storage, const std::string& name);

private:
    /// Keeps libgsf's complaints off the terminal while it lives.
    struct Silence {
        Silence();
        Silence(const Silence&) = delete;
        Silence& operator=(const Silence&) = delete;
        ~Silence();
    };
    struct Release {
        void operator()(void* object) const;
    };
    using Object = std::unique_ptr<void, Release>;
    struct Stream {
        std::string path;
        std::string bytes;
    };

    static Object open_child(const Object& parent, const std::string& name,
                             const std::string& path);

    Silence silence_;
    std::uint64_t unpacked_limit_;
    std::uint64_t unpacked_ = 0;
    Object root_;
    std::vector<std::string> names_;
    std::deque<Stream> streams_;
};

} // namespace pcbx::altium
