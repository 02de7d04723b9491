// Reads zip files held in memory. Link pcbx::archive.
#pragma once

#include <pcbx/context.h>

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace pcbx {

/// Looks at the first bytes only.
[[nodiscard]] bool is_zip(std::string_view bytes);

/// For one thread at a time. Failures throw an Error, which names the member if there is one.
class Archive {
public:
    /// `bytes` must outlive this.
    Archive(std::string_view bytes, const Limits& limits);
    ~Archive();

    /// In the archive's order, as UTF-8 with '/' between folders. Left out are folders, repeats of
    /// a name, and the resource files that macOS adds.
    [[nodiscard]] const std::vector<std::string>& members() const;
    [[nodiscard]] bool contains(std::string_view member) const;

    /// The member's bytes, followed by `input_padding` zeros. They last as long as the archive.
    /// All that is unpacked counts towards Limits::max_unpacked_bytes, each member once.
    [[nodiscard]] std::string_view read(std::string_view member);

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// For Reader::probe: the members' names, or none if the bytes are not a sound zip.
[[nodiscard]] std::vector<std::string> zip_members(std::string_view bytes);

} // namespace pcbx
