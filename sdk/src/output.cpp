#include <pcbx/support/output.h>

namespace pcbx {
namespace {

/// Large enough to make writes rare, small enough to stay in the cache.
constexpr std::size_t output_buffer_size = std::size_t{64} * 1024;

} // namespace

TextOutput::TextOutput(Sink& sink)
    : sink_(&sink), buffer_(output_buffer_size), at_(buffer_.data()), end_(at_ + buffer_.size()) {}

void TextOutput::write_through(std::string_view text) {
    flush();
    sink_->write(text);
}

void TextOutput::flush() {
    const std::string_view pending(buffer_.data(), at_);
    at_ = buffer_.data();
    if (!pending.empty()) {
        sink_->write(pending);
    }
}

} // namespace pcbx
