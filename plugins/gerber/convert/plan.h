// Decides what each file of a set is for.
#pragma once

#include "convert/members.h"
#include "convert/purpose.h"
#include "records/image.h"

#include <pcbx/board.h>
#include <pcbx/context.h>

#include <string>
#include <vector>

namespace pcbx::gerber {

struct Sheet {
    Member member;
    Header header; ///< Of a plot.
    Purpose purpose;
    bool guessed = false; ///< Neither an attribute, the job file nor the user gave the purpose.
};

struct Plan {
    /// The copper comes first, from front to back, with a side and at most one sheet on each face.
    std::vector<Sheet> sheets;
    Metadata metadata;
};

/// Throws if there is no plot, or if there are several boards and none is chosen.
[[nodiscard]] Plan plan_of(std::vector<Member> members, Context& context);

/// Says which purposes were guessed and which are unknown, once the outline has been settled.
void report_guesses(const Plan& plan, Context& context);

/// Keeps the files of one board, if there are those of several. Returns its name, if it has one.
std::string keep_one_board(std::vector<Sheet>& sheets, const Context& context);

/// What the names begin with, up to a separator.
[[nodiscard]] std::string common_start(const std::vector<std::string_view>& names);
/// "a, b, c", with "..." after the first twenty.
[[nodiscard]] std::string listed(std::vector<std::string> items);

} // namespace pcbx::gerber
