#include "syntax/compound_file.h"

#include "syntax/sectors.h"

#include <gsf/gsf-infile-impl.h>
#include <gsf/gsf-infile-msole.h>
#include <gsf/gsf-infile.h>
#include <gsf/gsf-input-memory.h>
#include <gsf/gsf-input-proxy.h>
#include <gsf/gsf-input.h>
#include <gsf/gsf-utils.h>

#include <mutex>

namespace pcbx::altium {
namespace {

/// GLib's log handlers are process-wide. A program that embeds us keeps its own libgsf messages.
thread_local int open_files = 0;

void filter_message(const gchar* domain, GLogLevelFlags level, const gchar* message,
                    gpointer /*data*/) {
    if (open_files == 0) {
        g_log_default_handler(domain, level, message, nullptr);
    }
}

/// libgsf registers each type on first use, without a lock, so that is done here once.
void prepare_libgsf() {
    gsf_init();
    for (const GType type :
         {gsf_input_memory_get_type(), gsf_input_proxy_get_type(), gsf_infile_msole_get_type()}) {
        g_type_class_ref(type);
    }
    g_object_unref(gsf_input_memory_new(reinterpret_cast<const guint8*>(""), 0, FALSE));
    gsf_input_error_id();
    for (const char* domain : {"libgsf", "libgsf:msole"}) {
        g_log_set_handler(domain, G_LOG_LEVEL_MASK, filter_message, nullptr);
    }
}

/// libgsf gives no name for an entry whose own is not valid UTF-16.
std::string_view child_name(GsfInfile* storage, int index) {
    const char* name = gsf_infile_name_by_index(storage, index);
    return name == nullptr ? "" : name;
}

} // namespace

bool is_compound_file(std::string_view bytes) {
    return bytes.starts_with("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1");
}

CompoundFile::Silence::Silence() {
    static std::once_flag prepared;
    std::call_once(prepared, prepare_libgsf);
    ++open_files;
}

CompoundFile::Silence::~Silence() { --open_files; }

void CompoundFile::Release::operator()(void* object) const { g_object_unref(object); }

CompoundFile::CompoundFile(std::string_view bytes, const Limits& limits)
    : unpacked_limit_(limits.max_unpacked_bytes) {
    check_directory(bytes);
    const Object input(gsf_input_memory_new(reinterpret_cast<const guint8*>(bytes.data()),
                                            static_cast<gsf_off_t>(bytes.size()), FALSE));
    root_.reset(gsf_infile_msole_new(static_cast<GsfInput*>(input.get()), nullptr));
    if (!root_) {
        throw Error("the compound file's table of sectors is cut short or damaged");
    }
    auto* root = static_cast<GsfInfile*>(root_.get());
    for (int i = 0, count = gsf_infile_num_children(root); i < count; ++i) {
        names_.emplace_back(child_name(root, i));
    }
}

CompoundFile::Object CompoundFile::open_child(const Object& parent, const std::string& name,
                                              const std::string& path) {
    auto* storage = static_cast<GsfInfile*>(parent.get());
    const int count = gsf_infile_num_children(storage);
    if (count <= 0) {
        return nullptr;
    }
    // gsf_infile_child_by_name would print a failure in the program's own log domain.
    const auto* methods = reinterpret_cast<const GsfInfileClass*>(G_OBJECT_GET_CLASS(storage));
    Object child(methods->child_by_name(storage, name.c_str(), nullptr));
    for (int i = 0; !child && i < count; ++i) {
        if (child_name(storage, i) == name) {
            Bytes("", path).fail("the stream's sectors are missing or damaged");
        }
    }
    return child;
}

Bytes CompoundFile::read(const std::string* storage, const std::string& name) {
    Stream& stream = streams_.emplace_back();
    stream.path = storage == nullptr ? name : *storage + "/" + name;
    const Bytes nothing("", stream.path);
    Object opened;
    if (storage == nullptr) {
        opened = open_child(root_, name, stream.path);
    } else if (const Object parent = open_child(root_, *storage, stream.path)) {
        opened = open_child(parent, name, stream.path);
    }
    auto* input = static_cast<GsfInput*>(opened.get());
    const auto size = static_cast<std::size_t>(input == nullptr ? 0 : gsf_input_size(input));
    if (size == 0) {
        return nothing;
    }
    unpacked_ += size;
    if (unpacked_ > unpacked_limit_) {
        nothing.fail(fmt::format("the streams hold more than {} bytes; see --max-unpacked-bytes",
                                 unpacked_limit_));
    }
    stream.bytes.resize(size);
    if (gsf_input_read(input, size, reinterpret_cast<guint8*>(stream.bytes.data())) == nullptr) {
        nothing.fail("the stream's sectors are missing or damaged");
    }
    return {stream.bytes, stream.path};
}

} // namespace pcbx::altium
