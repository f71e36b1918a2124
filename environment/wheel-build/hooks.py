"""Hatchling's hooks: they build the jar, and put it and the course into the wheel."""

import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.metadata.plugin.interface import MetadataHookInterface

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from groundnote import commands, course, places
from groundnote.processes import SetupError

FOR_THE_COMMAND = ["pom.xml", "environment/requirements.txt", "environment/bundle/install.py"]


class Metadata(MetadataHookInterface):
    def update(self, metadata: dict[str, Any]) -> None:
        metadata["version"] = commands.version()
        lines = (places.ENVIRONMENT / "requirements.in").read_text().splitlines()
        metadata["dependencies"] = [line for line in lines if line and not line.startswith("#")]


class Files(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        try:
            commands.library()
        except SetupError as error:
            sys.exit(str(error))
        if version == "editable":  # it then acts as lab.py does
            return
        included = build_data["force_include"]
        included[str(places.JAR)] = f"groundnote/files/{places.JAR.name}"
        for file in [*course.files(), *map(Path, FOR_THE_COMMAND)]:
            included[str(places.ROOT / file)] = f"groundnote/files/{file.as_posix()}"
