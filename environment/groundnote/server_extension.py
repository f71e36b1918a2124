"""The Jupyter server extension that gives the File menu's HTML export its figures and equations."""

from jupyter_server.serverapp import ServerApp


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: ServerApp) -> None:
    # By name, so that nbconvert is loaded at the first export and not at the start.
    server.config.HTMLExporter.preprocessors.append("groundnote.export.OfflinePage")
