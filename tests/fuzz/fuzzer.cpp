// libFuzzer's way into the targets. PCBX_FUZZ_TARGET names one; without it they are listed.
// If PCBX_FUZZ_SEEDS names a folder, the target's seeds are written there first.
#include "conversion.h"
#include "mutator.h"
#include "support/files.h"
#include "targets.h"

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <fstream>

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t max_size);

namespace {

using namespace pcbx;

struct Campaign {
    const fuzz::Target* target = nullptr;
    fuzz::Mutator mutator;
} campaign;

/// The samples use a part of each format. The rest is in the quotes of its parser and its tests.
void learn_quotes(const std::filesystem::path& folder, std::string_view opening,
                  std::string_view closing) {
    std::error_code absent; // Some parsers share their tests.
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder, absent)) {
        const std::string source = entry.is_regular_file() ? test::contents_of(entry.path()) : "";
        for (std::size_t at = source.find(opening); at != std::string::npos;) {
            const std::size_t start = at + opening.size();
            const std::size_t end = std::min(source.find(closing, start), source.size());
            campaign.mutator.learn(source.substr(start, end - start));
            at = source.find(opening, end + closing.size());
        }
    }
}

void learn_format(const fuzz::Target& target) {
    const std::filesystem::path source = PCBX_SOURCE_DIR;
    learn_quotes(source / target.folder, "\"", "\"");
    campaign.mutator.forget_lines();
    learn_quotes(source / "tests" / target.folder, "R\"(", ")\"");
    const char* const folder = secure_getenv("PCBX_FUZZ_SEEDS");
    int count = 0;
    for (const std::string& seed : target.seeds()) {
        campaign.mutator.learn(seed);
        if (folder != nullptr) {
            std::ofstream(folder + ("/seed-" + std::to_string(++count)), std::ios::binary) << seed;
        }
    }
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** /*words*/) {
    const char* const name = secure_getenv("PCBX_FUZZ_TARGET");
    for (const fuzz::Target& target : fuzz::targets()) {
        if (name != nullptr && target.name == name) {
            campaign.target = &target;
            static_cast<void>(fuzz::loaded_host());
            learn_format(target);
            return 0;
        }
    }
    for (const fuzz::Target& target : fuzz::targets()) {
        std::puts(std::string(target.name).c_str());
    }
    std::fflush(stdout);
    std::_Exit(name == nullptr ? 0 : 2);
}

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t max_size, unsigned seed) {
    if (seed % 3 == 0) {
        return LLVMFuzzerMutate(data, size, max_size);
    }
    fuzz::Random random(seed);
    const std::string input = campaign.mutator.mutated({data, data + size}, random);
    return input.copy(reinterpret_cast<char*>(data), max_size);
}

/// A Finding is left uncaught, so that libFuzzer keeps the input.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view input(reinterpret_cast<const char*>(data), size);
    campaign.target->run(input, std::hash<std::string_view>()(input) % fuzz::recipe_count);
    return 0;
}
