"""Rewrites a SEG-Y file with IEEE samples, as a user of segyio would."""
import sys

import segyio


def convert(source_path: str, target_path: str) -> None:
    with segyio.open(source_path, ignore_geometry=True) as source:
        spec = segyio.tools.metadata(source)
        spec.format = 5
        with segyio.create(target_path, spec) as target:
            target.text[0] = source.text[0]
            target.bin = source.bin
            target.bin.update(format=5)
            target.header = source.header
            target.trace = source.trace


convert(sys.argv[1], sys.argv[2])
