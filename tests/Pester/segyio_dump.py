"""Prints what segyio reads from a SEG-Y file as JSON: the headers, and for each trace its first samples and their sum."""
import json
import math
import sys

import numpy
import segyio


def number(value):
    return float(value) if math.isfinite(value) else "NaN"


with segyio.open(sys.argv[1], ignore_geometry=True) as file:
    print(json.dumps({
        "text": bytes(file.text[0]).decode("ascii", "replace"),
        "binary": {str(int(key)): value for key, value in file.bin.items()},
        "traces": [
            {
                "header": {str(int(key)): value for key, value in file.header[i].items()},
                "count": len(trace),
                "first": [number(value) for value in trace[:5]],
                "sum": number(numpy.abs(trace.astype(numpy.float64)).sum()),
            }
            for i, trace in enumerate(file.trace)
        ],
    }))
