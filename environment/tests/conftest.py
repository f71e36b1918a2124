import re

import pytest
from jupyter_client.manager import start_new_kernel

from groundnote import kernelspec


class Kernel:
    """A running kernel, driven as JupyterLab drives it."""

    def __init__(self, name, folder, **options):
        self.manager, self.client = start_new_kernel(kernel_name=name, cwd=folder, **options)

    def messages(self, code):
        request = self.client.execute(code, stop_on_error=False)
        while True:
            message = self.client.get_iopub_msg(timeout=180)
            if message["parent_header"].get("msg_id") != request:
                continue
            if message["content"].get("execution_state") == "idle":
                return
            if message["msg_type"] not in ("status", "execute_input"):
                yield message["msg_type"], message["content"]

    def value(self, code):
        """The cell's last value by media type; the cell must show nothing else but progress."""
        outputs = [
            (kind, content)
            for kind, content in self.messages(code)
            if not content.get("transient", {}).get("display_id")
        ]
        assert [kind for kind, _ in outputs] == ["execute_result"], outputs
        return outputs[0][1]["data"]

    def error(self, code):
        """The lines that a failing cell shows, without colours and the rule above them."""
        (content,) = [content for kind, content in self.messages(code) if kind == "error"]
        lines = [re.sub(r"\x1b\[[0-9;]*m", "", line) for line in content["traceback"]]
        return [line for line in lines if line.strip("- ")]

    def notices(self, code):
        """The texts that a cell shows beside its value; it must not fail."""
        outputs = list(self.messages(code))
        assert [content for kind, content in outputs if kind == "error"] == []
        return [
            content["data"]["text/plain"]
            for kind, content in outputs
            if kind in ("display_data", "update_display_data")
        ]

    def interrupted(self, code):
        """Interrupts a cell once it has printed, and gives the lines of its error."""
        for kind, content in self.messages(code):
            if kind == "stream":
                self.manager.interrupt_kernel()
            elif kind == "error":
                error = content["traceback"]
        return error

    def stop(self):
        self.client.stop_channels()
        self.manager.shutdown_kernel(now=True)


@pytest.fixture(scope="module")
def kernel(tmp_path_factory):
    running = Kernel(kernelspec.NAME, tmp_path_factory.mktemp("Città di prova"))
    yield running
    running.stop()
