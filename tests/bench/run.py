#!/usr/bin/env python3
"""Runs the benchmarks, and prints the figures that docs/performance.md explains."""

import argparse
import os
import re
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

sys.dont_write_bytecode = True

import chart
import huge
import languages
import lsp
import many_files
import peers
import reduce
import rewrite
import scaling
import shapes


def compare_with_peers(arguments: argparse.Namespace, folder: Path) -> None:
    if arguments.dir:
        scripts = {str(path): path.read_bytes() for path in sorted(arguments.dir.rglob("*.smt2"))}
    else:
        chosen = {shape: size for shape, size in peers.SIZES.items() if arguments.only.search(shape.name)}
        scripts = {shape.generator.__name__: shape.text(size) for shape, size in chosen.items()}
    if not scripts:
        sys.exit("there is no .smt2 file to time")
    rows = peers.main(scripts, folder)
    if arguments.chart and not arguments.dir and len(rows) == len(peers.SIZES):
        arguments.chart.write_text(chart.draw(rows), encoding="utf-8")


def check_scaling(arguments: argparse.Namespace, folder: Path) -> None:
    scaling.main([shape for shape in shapes.ALL if arguments.only.search(shape.name)], arguments.factor, folder)


SECTIONS: dict[str, Callable[[argparse.Namespace, Path], None]] = {
    "peers": compare_with_peers,
    "languages": lambda _, folder: languages.main(folder),
    "rewrite": lambda _, folder: rewrite.main(folder),
    "files": lambda arguments, _: many_files.main(arguments.bin),
    "lsp": lambda arguments, _: lsp.main(arguments.bin),
    "reduce": lambda _, folder: reduce.main(folder),
    "scaling": check_scaling,
    "huge": lambda arguments, folder: huge.main(arguments.megabytes, folder),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bin", type=lambda text: Path(text).resolve(), required=True, help="the folder of the tools")
    parser.add_argument("--section", choices=SECTIONS, action="append", help="one to run (default: all but huge)")
    parser.add_argument("--only", type=re.compile, default="", help="peers, scaling: a pattern for the names of shapes")
    parser.add_argument("--dir", type=Path, help="peers: a folder of .smt2 files to time in place of generated ones")
    parser.add_argument("--chart", type=Path, help="peers: the SVG file to draw, if every generated shape is timed")
    parser.add_argument("--factor", type=int, default=1, help="scaling: multiplies both sizes")
    parser.add_argument("--megabytes", type=int, default=2000, help="huge: the size of the problem")
    arguments = parser.parse_args()
    os.environ["PATH"] = os.pathsep.join([str(arguments.bin), os.environ["PATH"]])
    for section in arguments.section or (["peers"] if arguments.dir else [name for name in SECTIONS if name != "huge"]):
        with tempfile.TemporaryDirectory() as folder:
            SECTIONS[section](arguments, Path(folder))
        print()


if __name__ == "__main__":
    main()
