// altium_to_binary <samples/boards/altium-ascii.PcbDoc >samples/boards/altium-binary.PcbDoc
#include "builder.h"

#include <iostream>
#include <iterator>

int main() {
    namespace altium = pcbx::test::altium;
    const std::string ascii(std::istreambuf_iterator<char>(std::cin), {});
    std::cout << altium::compound_file(altium::binary_streams(ascii)) << std::flush;
    return std::cout ? 0 : 1;
}
