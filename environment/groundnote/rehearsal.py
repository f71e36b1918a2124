"""Runs a first H/V in the kernel and ends it in good order, so that Java archives its classes."""

import time

from jupyter_client.manager import start_new_kernel

from groundnote import kernelspec

CELL = """
var random = new Random(1);
var noise = Recording.of(java.util.stream.Stream.of("Z", "N", "E")
    .map(c -> Trace.of("..." + c, Instant.EPOCH, 100, random.doubles(24000).toArray())).toList());
hvsr(noise)
"""

if __name__ == "__main__":
    manager, client = start_new_kernel(kernel_name=kernelspec.NAME)
    try:
        client.execute_interactive(CELL, timeout=120)
        # Asked to shut down, JJava would linger for a minute, until its idle threads end.
        client.execute("Runtime.getRuntime().exit(0)")
        until = time.monotonic() + 120
        while manager.is_alive() and time.monotonic() < until:
            time.sleep(0.1)
    finally:
        manager.shutdown_kernel(now=True)
