"""Runs a first H/V in the kernel and ends it in good order, so that Java archives its classes."""

import json
import sys

from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import KernelManager

CELL = """
var random = new Random(1);
var noise = Recording.of(java.util.stream.Stream.of("Z", "N", "E")
    .map(c -> Trace.of("..." + c, Instant.EPOCH, 100, random.doubles(24000).toArray())).toList());
hvsr(noise)
"""


class Rehearsal(KernelManager):
    """Runs the kernel that the first argument describes, which is registered nowhere."""

    @property
    def kernel_spec(self) -> KernelSpec:
        return KernelSpec(**json.loads(sys.argv[1]))


if __name__ == "__main__":
    manager = Rehearsal(shutdown_wait_time=240)  # Java writes the archive as it ends
    manager.start_kernel()
    try:
        client = manager.client()
        client.start_channels()
        client.wait_for_ready(timeout=120)
        client.execute_interactive(CELL, timeout=120)
    finally:
        manager.shutdown_kernel()
