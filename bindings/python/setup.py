"""Builds the engine from the checkout around this folder, and puts it in the wheel."""

from __future__ import annotations

import os
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:
    from wheel.bdist_wheel import bdist_wheel

ROOT = Path(__file__).resolve().parents[2]


class BuildWithEngine(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        folder = Path(self.build_lib, "influence_tables", "engine").resolve()
        shutil.rmtree(folder, ignore_errors=True)
        if ready := os.environ.get("INFLUENCE_TABLES_ENGINE"):
            shutil.copytree(ready, folder)
        elif shutil.which("dotnet"):
            recipe = ROOT / "src" / "Tables.Native" / "Bundle.proj"
            subprocess.run(["dotnet", "msbuild", str(recipe), f"-p:Into={folder}"], check=True)
        else:
            raise SystemExit("Building influence_tables needs the .NET 10 SDK. A built wheel does not.")


class WheelForAnyPython(bdist_wheel):  # type: ignore[misc]
    """The engine is loaded by ctypes, so it depends on the platform alone."""

    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", super().get_tag()[2]


class ForOnePlatform(Distribution):  # type: ignore[misc]
    def has_ext_modules(self) -> bool:
        return True


setup(
    version=ElementTree.parse(ROOT / "Directory.Build.props").findtext(".//Version"),
    cmdclass={"build_py": BuildWithEngine, "bdist_wheel": WheelForAnyPython},
    distclass=ForOnePlatform,
)
