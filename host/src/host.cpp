#include "guard.h"
#include "input.h"
#include "inspection.h"
#include "option_values.h"
#include "registry.h"
#include "search.h"

#include <pcbx/host.h>

#include <algorithm>

namespace pcbx {

Host::Host(const std::vector<std::filesystem::path>& plugin_folders)
    : registry_(std::make_shared<host::Registry>(plugin_folders)) {}

void Host::add(const Description& description, std::shared_ptr<const Reader> reader) {
    registry_->add({Reader::kind, &description, std::move(reader)});
}

void Host::add(const Description& description, std::shared_ptr<const Transform> transform) {
    registry_->add({Transform::kind, &description, std::move(transform)});
}

void Host::add(const Description& description, std::shared_ptr<const Writer> writer) {
    registry_->add({Writer::kind, &description, std::move(writer)});
}

std::vector<std::string> Host::names(PluginKind kind) const { return registry_->names(kind); }

const Description* Host::find(PluginKind kind, std::string_view name) const {
    const host::LoadedPlugin* const plugin = registry_->find(kind, name);
    return plugin != nullptr ? plugin->description : nullptr;
}

std::filesystem::path Host::library(PluginKind kind, std::string_view name) const {
    return registry_->require(kind, name).library;
}

std::vector<std::string> Host::names_for(PluginKind kind, const std::filesystem::path& file) const {
    std::vector<std::string> result;
    for (const host::Label* label : registry_->labels()) {
        if (label->kind == kind && host::matches_extension(*label, file.native())) {
            result.push_back(label->name);
        }
    }
    host::make_set(result);
    return result;
}

Confidence Host::probe(std::string_view reader, std::string_view bytes) const {
    const host::LoadedPlugin* const plugin = registry_->find(Reader::kind, reader);
    if (plugin == nullptr || bytes.empty()) {
        return Confidence::none;
    }
    try {
        const host::Input input = host::copy_input(bytes, "", {});
        return host::guarded(*plugin, {},
                             [&] { return plugin->as<Reader>().probe(input.bytes()); });
    } catch (const Error&) {
        return Confidence::none;
    }
}

std::vector<Found> Host::search(const std::filesystem::path& folder,
                                const std::filesystem::path& left_out, const Limits& limits) const {
    return host::search_disk(*registry_, folder, left_out, limits);
}

std::string Host::writer_for(const std::filesystem::path& file) const {
    const Description* best = nullptr;
    for (const host::LoadedPlugin* writer : registry_->load([&](const host::Label& label) {
             return label.kind == Writer::kind && host::matches_extension(label, file.native());
         })) {
        if (best == nullptr || writer->description->priority > best->priority) {
            best = writer->description;
        }
    }
    return best != nullptr ? std::string(best->name) : "";
}

std::vector<std::string> Host::option_names() const { return registry_->option_names(); }

bool Host::is_known_switch(std::string_view spelling) const {
    return std::ranges::any_of(registry_->labels(), [&](const host::Label* label) {
        return host::listed(label->switches, spelling);
    });
}

std::vector<const Option*> Host::find_options(std::string_view spelling) const {
    std::vector<const Option*> result;
    for (const host::LoadedPlugin* owner : registry_->owners(spelling)) {
        result.push_back(host::find_option(*owner->description, spelling));
    }
    return result;
}

std::vector<Diagnostic> Host::problems() const { return registry_->problems(); }

std::vector<std::string>
Host::check_library(const std::filesystem::path& library,
                    const std::vector<std::string>& reserved_options) const {
    return host::inspect(library, reserved_options, *registry_);
}

const char* host_version() { return PCBX_VERSION; }

} // namespace pcbx
