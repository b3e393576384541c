"""Builds the runnable jar with Maven, and puts it into the wheel."""

from __future__ import annotations

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class JarHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return  # The package then runs the checkout's launcher.
        maven = shutil.which("mvn")
        if maven is None:
            raise RuntimeError("building metricut needs JDK 17 and Maven 3.8 or later, and mvn is not on the PATH")
        subprocess.run([maven, "--batch-mode", "--quiet", "package", "-Dmaven.test.skip"], cwd=self.root, check=True)
        build_data["force_include"][str(Path(self.root, "cli", "target", "metricut.jar"))] = "metricut/metricut.jar"
