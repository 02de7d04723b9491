"""Prints the references and the bill of materials of a board: python3 embed.py BOARD"""

import sys

import pcbx


def main(board: str) -> None:
    data = pcbx.extract(board)
    print(" ".join(footprint["ref"] for footprint in data["footprints"]))

    result = pcbx.Pipeline().set(blacklist=["H*", "TP*"]).write("bom-csv").run(board)
    print(result.outputs[0].decode("utf-8-sig"), end="")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    try:
        main(sys.argv[1])
    except pcbx.Error as error:
        sys.exit(str(error))
