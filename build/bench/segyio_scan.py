"""Prints the least seconds that segyio takes to find one inline's traces in a memory-mapped file, and their number."""
import sys
import time

import segyio

path, inline = sys.argv[1], int(sys.argv[2])
times = []
for _ in range(6):
    start = time.perf_counter()
    with segyio.open(path, ignore_geometry=True) as file:
        file.mmap()
        found = int((file.attributes(segyio.TraceField.INLINE_3D)[:] == inline).sum())
    times.append(time.perf_counter() - start)
print(min(times[1:]), found)
