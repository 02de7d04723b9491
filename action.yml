name: pcb-extract
description: Converts PCB design files to interactive BOM pages and assembly files
inputs:
  boards:
    description: Boards, or folders of boards, one to a line
    default: .
  output-dir:
    description: The folder that the outputs go to
    default: pcb-extract-output
  arguments:
    description: More flags, quoted as in a shell, such as "--preset jlcpcb --strict"
    default: -w html
  tarball:
    description: The path of a pcb-extract tarball. Without one, the program is built from source.
    default: ""
outputs:
  program:
    description: The path of pcb-extract, for later steps
    value: ${{ steps.convert.outputs.program }}
runs:
  using: composite
  steps:
    - id: convert
      shell: bash
      run: '"$GITHUB_ACTION_PATH/release/run-action"'
      env:
        INPUT_BOARDS: ${{ inputs.boards }}
        INPUT_OUTPUT_DIR: ${{ inputs.output-dir }}
        INPUT_ARGUMENTS: ${{ inputs.arguments }}
        INPUT_TARBALL: ${{ inputs.tarball }}
