#include "completion.h"

#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>
#include <pcbx/support/encoding.h>

#include <platform/process.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <ctime>
#include <filesystem>

namespace pcbx::host {
namespace {

std::string default_date(std::optional<std::time_t> moment) {
    const std::string_view fixed = platform::environment_variable("SOURCE_DATE_EPOCH");
    std::time_t seconds = 0;
    const auto [end, failure] = std::from_chars(fixed.begin(), fixed.end(), seconds);
    if (failure == std::errc() && end == fixed.end()) {
        moment = seconds;
    }
    const std::optional<std::tm> parts = moment ? platform::universal_time(*moment) : std::nullopt;
    if (!parts) {
        return "";
    }
    std::array<char, 40> text{};
    return {text.data(), std::strftime(text.data(), text.size(), "%Y-%m-%d %H:%M:%S", &*parts)};
}

} // namespace

void complete_metadata(Metadata& metadata, std::string_view format, const Subject& subject,
                       std::string_view source_name) {
    metadata.format = format;
    // The folder in a job's archive has a name that says nothing, such as "odb".
    const Place place = subject.place();
    const bool named_by_archive = subject.is_folder() && !place.member.empty();
    metadata.file_name = to_utf8(
        std::filesystem::path(named_by_archive ? place.file : source_name).filename().native());
    if (metadata.title.empty()) {
        metadata.title =
            subject.is_folder() && !named_by_archive
                ? metadata.file_name
                : std::filesystem::path(without_compression(metadata.file_name)).stem().native();
    }
    if (metadata.date.empty()) {
        metadata.date = default_date(subject.store->time_of(subject.name));
    }
}

void complete_parts(Board& board) {
    // A reader that marks any first pin has its reasons for the parts that have none.
    const bool has_first_pins = std::ranges::any_of(board.parts, [](const Part& part) {
        return std::ranges::any_of(part.pads, &Pad::first_pin);
    });
    for (Part& part : board.parts) {
        if (part.bounds.empty()) {
            part.bounds = fitted_bounds(part);
        }
        if (part.mounting == Mounting::unspecified) {
            part.mounting = mounting_from_pads(part);
        }
        const auto is_numbered = [](const Pad& pad) { return !pad.number.empty(); };
        if (!has_first_pins && !part.reference.empty() &&
            std::ranges::any_of(part.pads, is_numbered)) {
            mark_first_pin(part);
        }
    }
}

} // namespace pcbx::host
