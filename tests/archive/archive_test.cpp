#include "support/checks.h"
#include "support/zip.h"

#include <pcbx/diagnostic.h>
#include <pcbx/support/archive.h>

#include <boost/test/unit_test.hpp>

#include <string>
#include <vector>

using namespace pcbx;
using namespace pcbx::test;
using namespace std::string_literals;

namespace {

/// A thousand letters, as zlib deflates them.
ZipMember thousand_letters() {
    return {.name = "big",
            .bytes = std::string(1000, 'a'),
            .deflated = "\x4b\x4c\x1c\x05\xa3\x60\x14\x0c\x77\x00\x00"s};
}

std::string failure_reading(const std::string& zip, const std::vector<std::string>& members,
                            const Limits& limits = {}) {
    try {
        Archive archive(zip, limits);
        for (const std::string& member : members) {
            static_cast<void>(archive.read(member));
        }
    } catch (const Error& error) {
        return to_string(error.diagnostic());
    }
    return {};
}

} // namespace

BOOST_AUTO_TEST_CASE(files_are_listed_in_order_without_folders_or_clutter) {
    const std::string zip = zip_of({{"z.txt", "1"},
                                    {"folder/", ""},
                                    {"folder\\a.txt", "2"},
                                    {"__MACOSX/folder/._a.txt", ""},
                                    {"folder/._a.txt", ""},
                                    {"плата.brd", "3"}});
    const std::vector<std::string> names{"z.txt", "folder/a.txt", "плата.brd"};
    Archive archive(zip, {});
    BOOST_TEST(archive.members() == names);
    BOOST_TEST(zip_members(zip) == names);
    BOOST_TEST(archive.read("folder/a.txt") == "2");
    BOOST_TEST(archive.contains("z.txt"));
    BOOST_TEST(!archive.contains("folder/"));
}

BOOST_AUTO_TEST_CASE(members_are_inflated_and_padded) {
    const std::string zip = zip_of({thousand_letters(), {"empty", ""}});
    Archive archive(zip, {});
    const std::string_view bytes = archive.read("big");
    BOOST_TEST(archive.read("empty").empty());
    BOOST_TEST(bytes == std::string(1000, 'a'));
    BOOST_TEST(std::string(bytes.end(), input_padding) == std::string(input_padding, '\0'));
}

BOOST_AUTO_TEST_CASE(the_limit_covers_the_whole_archive_and_each_member_once) {
    const std::string zip = zip_of({{"a", "123456"}, {"b", "123456"}});
    BOOST_TEST(failure_reading(zip, {"a", "b", "a"}, {.max_unpacked_bytes = 12}).empty());
    const std::string message = failure_reading(zip, {"a", "b"}, {.max_unpacked_bytes = 11});
    BOOST_TEST(mentions(message, "(b)"));
    BOOST_TEST(mentions(message, "--max-unpacked-bytes"));
}

BOOST_AUTO_TEST_CASE(a_small_stated_size_does_not_get_past_the_limit) {
    ZipMember member = thousand_letters();
    member.stated_size = 10;
    BOOST_TEST(mentions(failure_reading(zip_of({member}), {"big"}, {.max_unpacked_bytes = 500}),
                        "(big): error: cannot unpack"));
}

BOOST_AUTO_TEST_CASE(many_members_can_be_read_in_any_order) {
    std::vector<ZipMember> members;
    members.reserve(300);
    for (std::size_t index = 0; index < 300; ++index) {
        members.push_back({std::to_string(index), std::string(index * 500, 'a') + "z"});
    }
    members[7].marked_encrypted = true;
    const std::string zip = zip_of(members);
    Archive archive(zip, {});
    for (std::size_t index = members.size() - 1; index > 7; --index) {
        BOOST_TEST((archive.read(members[index].name) == members[index].bytes));
    }
    BOOST_TEST(archive.read("0") == "z");
}

BOOST_AUTO_TEST_CASE(the_head_of_a_large_member_costs_nothing) {
    const std::string zip = zip_of({{"model.step", std::string(2U << 20U, 'm')}, {"a", "small"}});
    Archive archive(zip, {.max_unpacked_bytes = 5});
    BOOST_TEST(archive.head("model.step") == std::string(4096, 'm'));
    BOOST_TEST(archive.head("a") == "small");
}

BOOST_AUTO_TEST_CASE(faults_in_a_member_name_it) {
    std::string zip = zip_of({{"a", "payload"}, {.name = "b", .marked_encrypted = true}});
    zip[zip.find("payload")] = 'P';
    BOOST_TEST(mentions(failure_reading(zip, {"a"}), "(a): error: cannot unpack"));
    BOOST_TEST(mentions(failure_reading(zip, {"b"}), "(b): error: the zip needs a password"));
    BOOST_TEST(mentions(failure_reading(zip, {"c"}), "(c): error: the zip has no such member"));
}

BOOST_AUTO_TEST_CASE(a_zip_that_is_cut_short_is_refused) {
    const std::string cut = zip_of({{"a", "payload"}}).substr(0, 50);
    BOOST_TEST(is_zip(cut));
    BOOST_TEST(!is_zip("PKG"));
    BOOST_TEST(zip_members(cut).empty());
    BOOST_TEST(mentions(failure_reading(cut, {}), "damaged or cut short"));
}
