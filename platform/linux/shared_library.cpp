#include <platform/shared_library.h>

#include <pcbx/diagnostic.h>

#include <dlfcn.h>

#include <string>
#include <vector>

namespace pcbx::platform {
namespace {

std::string loader_message() {
    const char* const cause = ::dlerror(); // NOLINT(concurrency-mt-unsafe): it is per thread
    return cause != nullptr ? cause : "the loader does not say why";
}

/// The folders of the plugins and of libpcbx, from either. A relative path would lead into whatever
/// has since become the current folder.
std::vector<std::filesystem::path> own_folders() {
    const std::filesystem::path folder = own_library().parent_path();
    if (!folder.is_absolute()) {
        return {};
    }
    if (folder.filename() == "pcbx") {
        return {folder, folder.parent_path()};
    }
    return {folder / "pcbx", folder};
}

} // namespace

const std::string_view plugin_suffix = ".so";

SharedLibrary::SharedLibrary(const char* soname, std::string_view purpose) : soname_(soname) {
    std::vector<std::filesystem::path> folders = own_folders();
    folders.emplace_back();
    for (const std::filesystem::path& folder : folders) {
        handle_ = ::dlopen((folder / soname).c_str(), RTLD_LAZY | RTLD_LOCAL);
        if (handle_ != nullptr) {
            return;
        }
    }
    throw Error(std::string(purpose) + " needs the library " + soname +
                ", which cannot be loaded (" + loader_message() + "); install it");
}

void* SharedLibrary::symbol(const char* name) const {
    void* const found = ::dlsym(handle_, name);
    if (found == nullptr) {
        throw Error(std::string(soname_) + " has no function " + name);
    }
    return found;
}

const void* load_export(const std::filesystem::path& library, const char* name) {
    // Binding now turns a missing symbol into a message. The code is never unmapped, as exceptions
    // and thread-local objects that it made can outlive the host.
    void* const handle = ::dlopen(library.c_str(), RTLD_NOW | RTLD_NODELETE);
    if (handle == nullptr) {
        throw Error("it does not load: " + loader_message());
    }
    const void* const found = ::dlsym(handle, name);
    if (found == nullptr) {
        throw Error(std::string("it does not export ") + name);
    }
    return found;
}

std::filesystem::path own_library() {
    static const char inside = 0;
    Dl_info found{};
    return ::dladdr(&inside, &found) != 0 ? found.dli_fname : "";
}

} // namespace pcbx::platform
