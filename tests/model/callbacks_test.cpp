#include "support/checks.h"

#include <pcbx/c_api.h>
#include <pcbx/support/strings.h>

#include <memory>
#include <string>

namespace pcbx::test {
namespace {

pcbx_status give(pcbx_call* call, const std::string& text) {
    return pcbx_call_output(call, text.data(), text.size());
}

pcbx_status read_one_part(pcbx_call* call, const char* input, size_t /*size*/, void* /*user*/) {
    give(call, R"({"board_json":1,"parts":[{"reference":")");
    return give(call, input + std::string(R"("}]})"));
}

struct WithCallbacks {
    WithCallbacks() {
        pcbx_host_add(host.get(), PCBX_READER, "one-part", read_one_part, nullptr);
        pcbx_pipeline_format(pipeline.get(), "one-part");
    }
    void transform_with(pcbx_callback callback, void* user = nullptr) const {
        BOOST_REQUIRE(pcbx_host_add(host.get(), PCBX_TRANSFORM, "mine", callback, user) == PCBX_OK);
        pcbx_pipeline_transform(pipeline.get(), "mine", nullptr);
    }
    /// Returns the error's cause.
    std::string run() {
        result.reset(pcbx_run_bytes(pipeline.get(), "R1", 2, nullptr));
        const pcbx_diagnostic* const error = pcbx_result_error(result.get());
        return error != nullptr ? error->cause : "";
    }

    std::unique_ptr<pcbx_host, decltype(&pcbx_host_free)> host{pcbx_host_new(nullptr),
                                                               &pcbx_host_free};
    std::unique_ptr<pcbx_pipeline, decltype(&pcbx_pipeline_free)> pipeline{
        pcbx_pipeline_new(host.get()), &pcbx_pipeline_free};
    std::unique_ptr<pcbx_result, decltype(&pcbx_result_free)> result{nullptr, &pcbx_result_free};
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(callbacks, WithCallbacks)

BOOST_AUTO_TEST_CASE(a_reader_a_transform_and_a_writer) {
    std::string name = "R77";
    transform_with(
        [](pcbx_call* call, const char* input, size_t size, void* user) {
            return give(call, replaced({input, size}, "R1", *static_cast<std::string*>(user)));
        },
        &name);
    const auto copy = [](pcbx_call* call, const char* input, size_t size, void*) {
        return pcbx_call_output(call, input, size);
    };
    pcbx_host_add(host.get(), PCBX_WRITER, "copy", copy, nullptr);
    pcbx_pipeline_write(pipeline.get(), "copy", nullptr, nullptr);
    host.reset();
    BOOST_REQUIRE_EQUAL(run(), "");
    const std::string output = pcbx_result_output(result.get(), 0, nullptr);
    BOOST_TEST(mentions(output, R"("reference":"R77")"));
    BOOST_TEST(mentions(output, R"("format":"one-part")"));
    BOOST_TEST(mentions(output, R"("bom":{)"));
}

BOOST_AUTO_TEST_CASE(warnings_have_names_and_can_be_allowed) {
    transform_with([](pcbx_call* call, const char* input, size_t size, void*) {
        pcbx_call_warn(call, "too-small", "it is small");
        return pcbx_call_output(call, input, size);
    });
    pcbx_pipeline_strict(pipeline.get(), 1);
    pcbx_pipeline_allow(pipeline.get(), "no-outline");
    BOOST_TEST(mentions(run(), "--allow too-small"));
    pcbx_pipeline_allow(pipeline.get(), "too-small");
    BOOST_REQUIRE_EQUAL(run(), "");
    BOOST_TEST(std::string(pcbx_result_warning(result.get(), 1)->name) == "too-small");
}

BOOST_AUTO_TEST_CASE(faults_fail_the_run) {
    static int fault = 0;
    transform_with([](pcbx_call* call, const char*, size_t, void*) {
        switch (++fault) {
        case 1: return pcbx_call_fail(call, "no stock");
        case 2: return PCBX_FAILED;
        case 3: return give(call, "rubbish");
        default: return give(call, R"({"board_json":1,"parts":[{"side":"inner"}]})");
        }
    });
    BOOST_TEST(run() == "no stock");
    BOOST_TEST(run() == "mine failed without saying why");
    BOOST_TEST(mentions(run(), "mine gave no usable board: expected an object, found 'rubbish'"));
    BOOST_TEST(mentions(run(), "a side other than the front or the back"));
}

BOOST_AUTO_TEST_CASE(wrong_registrations_are_refused) {
    BOOST_TEST(pcbx_host_add(host.get(), PCBX_READER, "My reader", read_one_part, nullptr) ==
               PCBX_WRONG_USAGE);
    BOOST_TEST(pcbx_host_add(host.get(), PCBX_READER, "a", nullptr, nullptr) == PCBX_WRONG_USAGE);
    BOOST_TEST(pcbx_host_add(nullptr, PCBX_READER, "a", read_one_part, nullptr) ==
               PCBX_WRONG_USAGE);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
