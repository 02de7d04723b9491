// One step of a job as a board, without the steps that it repeats.
#pragma once

#include "convert/artwork.h"
#include "convert/layers.h"
#include "records/headers.h"
#include "syntax/job.h"

#include <pcbx/support/tally.h>

#include <string>

namespace pcbx::odb {

/// What the steps of a job share.
struct Conversion {
    Conversion(Files& files, Context& its_context)
        : context(its_context), job(files, context), headers(read_headers(job)),
          stack(headers.layers), artwork(job, left_out, context) {}

    Context& context;
    Tally left_out;
    Job job;
    Headers headers;
    Stack stack;
    Artwork artwork;
};

[[nodiscard]] Board convert_step(const std::string& name, Conversion& conversion);

} // namespace pcbx::odb
