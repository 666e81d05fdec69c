"""Builds the engine from the checkout around this folder, and puts it in the wheel."""

from __future__ import annotations

import os
import platform
import re
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:
    from wheel.bdist_wheel import bdist_wheel

# A source distribution carries what it needs of the checkout in a folder of that name.
HERE = Path(__file__).resolve().parent
ROOT = HERE / "checkout" if (HERE / "checkout").is_dir() else HERE.parents[1]
ENGINE_FILES = ["Directory.*", "LICENSE", "THIRD-PARTY-NOTICES.txt", ".editorconfig", "global.json"]
ENGINE_PROJECTS = ["Native", "Validation", "Input", "Documents", "Regression", "Catalogue", "Distributions"]
NOT_SOURCE = shutil.ignore_patterns("bin", "obj")
ELF_PROCESSORS = {62: "x86_64", 183: "aarch64"}


def manylinux_tag(engine: Path) -> str:
    """The newest glibc that any library asks for, and their processor, both read from the libraries themselves."""
    libraries = [path.read_bytes() for path in engine.glob("*.so")]
    versions = [re.findall(rb"GLIBC_2\.([0-9]+)", library) for library in libraries]
    minor = max((int(version) for found in versions for version in found), default=None)
    processor = ELF_PROCESSORS[int.from_bytes(libraries[0][18:20], "little")]
    return f"linux_{processor}" if minor is None else f"manylinux_2_{max(minor, 17)}_{processor}"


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
        engine = Path(self.get_finalized_command("build_py").build_lib, "influence_tables", "engine")
        if sys.platform == "linux" and engine.is_dir():
            return "py3", "none", manylinux_tag(engine)
        if sys.platform == "darwin":
            # Python itself may be built for both processors, and the engine is for one.
            return "py3", "none", f"macosx_{platform.mac_ver()[0].split('.')[0]}_0_{platform.machine()}"
        return "py3", "none", super().get_tag()[2]


class SourceWithEngine(sdist):  # type: ignore[misc]
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        for name in ENGINE_PROJECTS:
            project = Path("src", f"Tables.{name}")
            shutil.copytree(ROOT / project, Path(base_dir, "checkout", project), ignore=NOT_SOURCE)
        for file in (file for pattern in ENGINE_FILES for file in ROOT.glob(pattern)):
            shutil.copy(file, Path(base_dir, "checkout"))
        shutil.copy(ROOT / "LICENSE", base_dir)


class ForOnePlatform(Distribution):  # type: ignore[misc]
    def has_ext_modules(self) -> bool:
        return True


setup(
    version=ElementTree.parse(ROOT / "Directory.Build.props").findtext(".//Version"),
    license="MIT",
    cmdclass={"build_py": BuildWithEngine, "bdist_wheel": WheelForAnyPython, "sdist": SourceWithEngine},
    distclass=ForOnePlatform,
)
