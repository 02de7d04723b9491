pcbx_add_plugin(reader_gerber
    syntax/columns.cpp syntax/commands.cpp syntax/macro.cpp
    records/attributes.cpp records/coordinates.cpp records/drills.cpp records/figure.cpp
    records/image.cpp records/interpreter.cpp records/job.cpp records/likeness.cpp
    records/placement_columns.cpp records/placements.cpp records/plotter.cpp
    convert/artwork.cpp convert/assignment.cpp convert/board.cpp convert/bom.cpp
    convert/choice.cpp convert/claim.cpp convert/outline.cpp
    convert/components.cpp convert/fitting.cpp convert/holes.cpp convert/members.cpp
    convert/nearby.cpp convert/openings.cpp convert/pad_field.cpp convert/pads.cpp convert/parts.cpp
    convert/plan.cpp convert/purpose.cpp convert/spots.cpp convert/tables.cpp
    gerber_reader.cpp
    LIBRARIES pcbx::clipping pcbx::csv pcbx::json pcbx::polarity pcbx::spatial pcbx::tracing
    pcbx_parts_table pcbx_quantity fmt::fmt-header-only)
target_include_directories(reader_gerber PRIVATE .)
