// What the host lends a plugin for one call. Nothing here, nor any view that it returns, may be
// kept after the call. Only the host implements Context and Source, so that they can grow.
#pragma once

#include <pcbx/board.h>
#include <pcbx/diagnostic.h>
#include <pcbx/options.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace pcbx {

/// Parts of a board that cost time to produce, as bits. The rest is always there.
enum class Content : std::uint32_t {
    none = 0,
    outer_copper = 1U << 0U, ///< Tracks and zones on the front and back, and all vias.
    inner_copper = 1U << 1U, ///< Tracks and zones between them.
    nets = 1U << 2U,
    /// Drawings on layers other than outer copper, silkscreen, fabrication and outline.
    other_layers = 1U << 3U,
    bom = 1U << 4U,
    details = 1U << 5U, ///< Pads' functions and parts' heights; see support/details.h.
    order = 1U << 6U,   ///< What an assembler is to buy and place.
    changes = 1U << 7U, ///< What differs from an earlier revision.
    /// Text in its true glyphs. A writer that needs any copper or other layers gets them anyway.
    /// Without them, text has only about the right size and place, and no font is loaded.
    lettering = 1U << 8U,
    /// All that a reader gives, and the BOM. An order and changes are made only for a step that
    /// needs them and less than everything.
    everything = 0xFFFFFFFFU,
};

constexpr Content operator|(Content a, Content b) {
    return static_cast<Content>(static_cast<std::uint32_t>(a) | static_cast<std::uint32_t>(b));
}

/// Whether the two have any bit in common.
constexpr bool includes(Content set, Content wanted) {
    return (static_cast<std::uint32_t>(set) & static_cast<std::uint32_t>(wanted)) != 0;
}

/// Bounds on what a file can make us do. Each has a flag of the same name, such as --max-nesting.
struct Limits {
    std::uint64_t max_input_bytes = std::uint64_t{1} << 30U;
    std::uint64_t max_unpacked_bytes = std::uint64_t{512} << 20U;
    std::uint64_t max_geometry_bytes = std::uint64_t{256} << 20U; ///< See charge_geometry.
    std::uint64_t max_nesting = 200;
};

/// This many zero bytes can be read after the end of any file that the host hands over.
inline constexpr std::size_t input_padding = 64;

/// All of it may be called from several threads of the plugin at once.
class Context {
public:
    [[nodiscard]] virtual const Options& options() const = 0;
    [[nodiscard]] virtual const Limits& limits() const = 0;
    /// What the later steps of this run use. A reader may leave out the rest.
    [[nodiscard]] virtual Content needed() const = 0;
    /// How many threads the plugin may keep busy, its own included.
    [[nodiscard]] virtual unsigned threads() const = 0;

    /// As `warn_as`, under the name of the plugin.
    virtual void warn(std::string cause, Place place = {}) = 0;
    /// Accounts for the memory of geometry that the file does not spell out, such as the copies of
    /// a package or the points of an arc. Throws once the total passes the limit.
    virtual void charge_geometry(std::uint64_t bytes) = 0;

    /// The bytes of the file that the user named in this `file` option. Throws if it is unreadable.
    [[nodiscard]] virtual std::string_view read_file(std::string_view option) = 0;
    /// The same file, or a folder, as a board. Nothing if no reader takes it for one.
    [[nodiscard]] virtual std::optional<Board> read_board(std::string_view option) = 0;

    /// Report whatever is skipped or guessed that would have shown in the output. Users accept a
    /// kind of warning by its `name` (lower case, digits and hyphens), so never change one.
    virtual void warn_as(std::string_view name, std::string cause, Place place = {}) = 0;
    /// For advice that a sound board may get too. It is shown and reported like a warning, and
    /// reaches callbacks as one, but does not fail a strict run.
    virtual void note_as(std::string_view name, std::string cause, Place place = {}) = 0;

protected:
    ~Context() = default;
};

class Files;

enum class Reach : std::uint8_t { own_folder, folder_above };

/// A folder that the board lies in, on disk or in an archive.
struct Neighbours {
    Files* files = nullptr; ///< Null if there is no such folder, as for standard input.
    std::string board;      ///< The board's own name among them, such as "PCB/main.PcbDoc".
};

/// The file that a reader converts.
class Source {
public:
    [[nodiscard]] virtual std::string_view bytes() const = 0;
    /// For messages. It need not be a path.
    [[nodiscard]] virtual std::string_view name() const = 0;
    /// The file beside the board with the same stem and this extension (".kicad_pro"), if it
    /// exists.
    [[nodiscard]] virtual std::optional<std::string_view> sibling(std::string_view extension) = 0;
    /// What the input holds if it is a folder or an archive (files.h), else null. A folder has no
    /// bytes.
    [[nodiscard]] virtual Files* files() = 0;
    /// For a board that is one file of a project. Such a folder may be somebody's home, so look
    /// with Files::names_in or Files::contains before you list all below it.
    [[nodiscard]] virtual Neighbours neighbours(Reach reach) = 0;
    /// Tells the host that whatever this board leaves unset is meant so. It then fills in no
    /// bounds, mounting or first pins, and no metadata if that names a `format`.
    virtual void keep_as_read() = 0;

protected:
    ~Source() = default;
};

/// Takes a writer's output, from one thread at a time. It throws if it cannot.
class Sink {
public:
    virtual ~Sink() = default;
    virtual void write(std::string_view bytes) = 0;
};

} // namespace pcbx
