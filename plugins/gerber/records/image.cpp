#include "records/image.h"

#include "syntax/commands.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/bounds.h>
#include <pcbx/support/building.h>
#include <pcbx/support/encoding.h>
#include <pcbx/support/geometry.h>
#include <pcbx/support/placement.h>
#include <pcbx/support/polarity.h>
#include <pcbx/support/strings.h>

#include <algorithm>
#include <iterator>
#include <utility>

namespace pcbx::gerber {
namespace {

void note_file_attribute(Attribute attribute, Header& header) {
    if (attribute.name == ".FileFunction") {
        header.function = std::move(attribute.values);
    } else if (attribute.name == ".ProjectId") {
        header.project = std::move(attribute.values);
    } else if (attribute.name == ".CreationDate") {
        header.date = attribute.value(0);
    } else if (attribute.name == ".FilePolarity") {
        header.negative = attribute.value(0) == "Negative";
    }
}

} // namespace

Header read_header(std::string_view text) {
    constexpr std::size_t most_read = 16384;
    Header header;
    Commands commands(text.substr(0, text.rfind('*', most_read) + 1));
    try {
        while (const std::optional<Command> command = commands.next()) {
            std::string_view words = command->text;
            if (const std::optional<std::string_view> comment = comment_in(words)) {
                words = attribute_in(*comment);
                if (trimmed(*comment).starts_with("Layer:")) {
                    header.layer_names.push_back(to_utf8(trimmed(trimmed(*comment).substr(6))));
                }
            } else if (command->extended && (words.starts_with("IN") || words.starts_with("LN"))) {
                header.layer_names.push_back(to_utf8(words.substr(2)));
            } else if (!command->extended && (words.starts_with('X') || words.starts_with('Y'))) {
                break;
            }
            if (words.starts_with("TF")) {
                note_file_attribute(parse_attribute(words), header);
            }
        }
    } catch (const Error&) {
        return header; // The part that was looked at ends inside a macro.
    }
    return header;
}

Drawing drawing_of(const Object& object, const Image& image) {
    if (const auto* flash = std::get_if<Flash>(&object.shape)) {
        return drawing_at(image.figures[flash->figure].land, flash->position, flash->angle);
    }
    if (const auto* segment = std::get_if<Segment>(&object.shape)) {
        return {*segment, object.width};
    }
    if (const auto* arc = std::get_if<Arc>(&object.shape)) {
        return {*arc, object.width};
    }
    return {.shape = std::get<Polygon>(object.shape), .filled = true};
}

Box box_of(const Object& object, const Image& image) {
    if (const auto* polygon = std::get_if<Polygon>(&object.shape)) {
        return box_around(polygon->rings);
    }
    if (const auto* flash = std::get_if<Flash>(&object.shape)) {
        const Land& land = image.figures[flash->figure].land;
        if (land.form == LandForm::rectangle) {
            const Point half{land.size.width / 2, land.size.height / 2};
            Ring ring = corners({land.offset - half, land.offset + half});
            Placement(flash->position, flash->angle).apply(ring);
            return box_around({&ring, 1});
        }
    }
    return bounds_of(drawing_of(object, image));
}

Box extent_of(const Image& image) {
    Box box;
    for (const Object& object : image.objects) {
        extend(box, box_of(object, image));
    }
    return box;
}

void erase_cleared(Image& image, Context& context) {
    std::vector<Object>& objects = image.objects;
    const auto last = std::find_if(objects.rbegin(), objects.rend(),
                                   [](const Object& object) { return object.clear; });
    const auto count = static_cast<std::size_t>(objects.rend() - last);
    if (count == 0) {
        return;
    }
    std::vector<Imprint> imprints;
    imprints.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        imprints.push_back({drawing_of(objects[i], image), objects[i].clear, false, i});
        if (std::holds_alternative<Flash>(objects[i].shape)) {
            context.charge_geometry(geometry_bytes(imprints.back().drawing));
        }
    }
    std::vector<Object> dark;
    for (Imprint& imprint : resolve_polarity(std::move(imprints), context)) {
        Object& source = objects[imprint.tag];
        if (imprint.cut) {
            dark.push_back({std::get<Polygon>(std::move(imprint.drawing.shape)), 0, source.labels,
                            source.group, source.use, false,
                            std::holds_alternative<Flash>(source.shape)});
        } else {
            dark.push_back(std::move(source));
        }
    }
    std::move(last.base(), objects.end(), std::back_inserter(dark));
    objects = std::move(dark);
}

void invert(Image& image, Polygon area) {
    for (Object& object : image.objects) {
        object.clear = !object.clear;
    }
    image.objects.insert(image.objects.begin(), {.shape = std::move(area), .use = Use::other});
}

} // namespace pcbx::gerber
