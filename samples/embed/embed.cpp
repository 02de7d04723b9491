// Converts a board in one call, then through a pipeline with a transform of this program's own.
#include <pcbx/extract.h>
#include <pcbx/pipeline.h>

#include <iostream>

namespace {

constexpr pcbx::Description front_only{.name = "front-only", .summary = "Leaves the back bare"};

struct FrontOnly final : pcbx::Transform {
    void apply(pcbx::Board& board, pcbx::Context& /*context*/) const override {
        for (pcbx::Part& part : board.parts) {
            part.fitted = part.fitted && part.side == pcbx::Side::front;
        }
    }
};

struct Memory final : pcbx::Sink {
    void write(std::string_view bytes) override { text += bytes; }
    std::string text;
};

void print(const pcbx::Diagnostic& diagnostic) { std::cerr << to_string(diagnostic) << '\n'; }

} // namespace

int main(int count, char** words) try {
    if (count != 2) {
        std::cerr << "usage: embed_cpp BOARD\n";
        return 2;
    }
    const pcbx::PcbData data = pcbx::extract(words[1], {.include_nets = true});
    std::cout << data.board.parts.size() << " parts, " << data.json.size() << " bytes of pcbdata\n";

    pcbx::Host host;
    host.add(front_only, std::make_shared<FrontOnly>());
    Memory bom;
    pcbx::Pipeline(host)
        .on_diagnostic(print)
        .transform("front-only")
        .write("bom-csv", bom)
        .run(words[1]);
    std::cout << bom.text;
} catch (const pcbx::Error& error) {
    print(error.diagnostic());
    return 1;
}
