// The three kinds of plugin. The host makes one object of yours and calls it from many threads at
// once, so keep the state of a conversion in local variables. To fail, throw an Error.
#pragma once

#include <pcbx/board.h>
#include <pcbx/context.h>
#include <pcbx/options.h>

#include <cstdint>
#include <span>
#include <string_view>

namespace pcbx {

/// Must be a constant expression.
struct Description {
    std::string_view name; ///< Lower case, digits and hyphens.
    std::string_view summary;
    std::string_view extensions; ///< Comma-separated and in lower case, such as ".brd,.fbrd".
    std::span<const Option> options;
    /// What a transform adds. The host runs it last, unasked, when a writer needs that.
    Content provides = Content::none;
    /// Of the writers that share an extension, the highest is chosen by it. A reader of exports has
    /// -1, so that in a project's folder its finds give way to the design file.
    int priority = 0;
};

enum class PluginKind : std::uint8_t { reader, transform, writer };

/// How sure a reader is that a file is its own. Between equals the extension decides.
enum class Confidence : std::uint8_t { none, possible, likely, certain };

class Plugin {
public:
    virtual ~Plugin() = default;
};

class Reader : public Plugin {
public:
    static constexpr PluginKind kind = PluginKind::reader;

    /// Gets the whole file, whatever its format, and should look at little of it.
    [[nodiscard]] virtual Confidence probe(std::string_view bytes) const = 0;
    [[nodiscard]] virtual Board read(Source& source, Context& context) const = 0;
};

class Transform : public Plugin {
public:
    static constexpr PluginKind kind = PluginKind::transform;

    /// What must be there for the transform to work, whether or not a writer shows it. It is asked
    /// before the board is read, so an Error thrown here counts as wrong usage.
    [[nodiscard]] virtual Content needs(const Options& /*options*/) const {
        return Content::everything;
    }
    virtual void apply(Board& board, Context& context) const = 0;
};

class Writer : public Plugin {
public:
    static constexpr PluginKind kind = PluginKind::writer;

    /// The board may hold more than this, for another writer of the run. An Error thrown here
    /// counts as wrong usage.
    [[nodiscard]] virtual Content needs(const Options& /*options*/) const {
        return Content::everything;
    }
    virtual void write(const Board& board, Sink& sink, Context& context) const = 0;
};

} // namespace pcbx
