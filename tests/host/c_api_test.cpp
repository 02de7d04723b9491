#include "support/checks.h"
#include "support/files.h"

#include <pcbx/c_api.h>

#include <array>
#include <memory>

namespace pcbx::test {
namespace {

using ResultHandle = std::unique_ptr<pcbx_result, decltype(&pcbx_result_free)>;

struct CFixture {
    CFixture() {
        pcbx_host* const host = pcbx_host_new(nullptr);
        pipeline.reset(pcbx_pipeline_new(host));
        pcbx_host_free(host);
    }
    [[nodiscard]] ResultHandle run(std::string_view bytes) const {
        return {pcbx_run_bytes(pipeline.get(), bytes.data(), bytes.size(), "b.kicad_pcb"),
                &pcbx_result_free};
    }

    std::unique_ptr<pcbx_pipeline, decltype(&pcbx_pipeline_free)> pipeline{nullptr,
                                                                           &pcbx_pipeline_free};
    std::string blinker = contents_of(sample("boards/blinker.kicad_pcb"));
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(c_api, CFixture)

BOOST_AUTO_TEST_CASE(outputs_go_to_memory_and_to_files) {
    const TemporaryFolder folder;
    const auto file = folder.path() / "out.json";
    const std::array<const char*, 3> options{"include-nets", "true", nullptr};
    pcbx_pipeline_write(pipeline.get(), "pcbdata", file.c_str(), options.data());
    pcbx_pipeline_write(pipeline.get(), "pcbdata", nullptr, options.data());
    const ResultHandle result = run(blinker);
    BOOST_REQUIRE(pcbx_result_error(result.get()) == nullptr);
    std::size_t size = 0;
    const char* const output = pcbx_result_output(result.get(), 0, &size);
    BOOST_TEST((std::string(output, size) == contents_of(file)));
    BOOST_TEST(mentions(output, "\"nets\":"));
    BOOST_TEST(pcbx_result_output(result.get(), 1, &size) == nullptr);
}

BOOST_AUTO_TEST_CASE(a_failure_has_a_place_and_no_output) {
    pcbx_pipeline_write(pipeline.get(), "pcbdata", nullptr, nullptr);
    const ResultHandle result = run("(kicad_pcb (version 20211014)\n(footprint");
    BOOST_REQUIRE(pcbx_result_status(result.get()) == PCBX_FAILED);
    BOOST_TEST(pcbx_result_error(result.get())->file == "b.kicad_pcb");
    BOOST_TEST(pcbx_result_error(result.get())->line == 2U);
    BOOST_TEST(pcbx_result_output(result.get(), 0, nullptr) == nullptr);
    pcbx_pipeline_limit(pipeline.get(), PCBX_MAX_INPUT_BYTES, 10);
    BOOST_TEST(mentions(pcbx_result_error(run(blinker).get())->cause, "larger than 10"));
}

BOOST_AUTO_TEST_CASE(wrong_usage_is_a_status) {
    BOOST_TEST(pcbx_pipeline_set(pipeline.get(), nullptr, "1") == PCBX_WRONG_USAGE);
    BOOST_TEST(pcbx_pipeline_strict(nullptr, 1) == PCBX_WRONG_USAGE);
    BOOST_TEST(pcbx_result_status(nullptr) == PCBX_FAILED);
    pcbx_pipeline_transform(pipeline.get(), "unheard-of", nullptr);
    BOOST_TEST(pcbx_result_status(run(blinker).get()) == PCBX_WRONG_USAGE);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace pcbx::test
