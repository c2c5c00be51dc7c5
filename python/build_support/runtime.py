"""Puts fmcit's archive, with its jars, launchers and licences, into the package."""

import os
import shutil
import subprocess
import tarfile
from pathlib import Path, PurePosixPath

from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

PROJECT = Path(__file__).resolve().parents[1]
CHECKOUT = PROJECT.parent
IN_SOURCES = Path("src", "fmcit", "_runtime")

# The launcher makes a trial run on the example, to start faster from then on.
WANTED = ("bin/", "lib/", "licenses/", "LICENSE", "examples/sem.csv")


class BuildWithRuntime(build_py):
    def run(self) -> None:
        super().run()
        in_place = getattr(self, "editable_mode", False)
        target = PROJECT / IN_SOURCES if in_place else Path(self.build_lib, "fmcit", "_runtime")
        _install(target, self.distribution.get_version())


class SourceWithRuntime(sdist):
    """A source distribution cannot reach the Java sources, so it carries their jars."""

    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        _install(Path(base_dir) / IN_SOURCES, self.distribution.get_version())


def _install(target: Path, version: str) -> None:
    if given := os.environ.get("FMCIT_ARCHIVE"):
        _unpack(Path(given), target)
    elif (CHECKOUT / "fmcit-cli" / "pom.xml").is_file():
        _unpack(_build_archive(version), target)
    elif not (PROJECT / IN_SOURCES).is_dir():
        raise SystemExit("fmcit: The Java sources are missing. Build in a whole checkout of fmcit.")
    elif target != PROJECT / IN_SOURCES:
        shutil.copytree(PROJECT / IN_SOURCES, target, dirs_exist_ok=True)


def _build_archive(version: str) -> Path:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit(
            "fmcit: Cannot find 'mvn'. Building needs Maven 3.8 and JDK 17, or later ones. "
            "A built wheel needs only Java."
        )
    command = [maven, "--batch-mode", "--quiet", "-Dstyle.color=never", "-Dquick"]
    command += ["-Dmaven.test.skip", "-Parchive,wheel", "-pl", "fmcit-cli", "-am", "package"]
    if subprocess.run(command, cwd=CHECKOUT, check=False).returncode != 0:
        raise SystemExit(
            "fmcit: Maven failed. It needs JDK 17 or later and, the first time, the network."
        )
    return CHECKOUT / "fmcit-cli" / "target" / "wheel" / f"fmcit-{version}.tar.gz"


def _unpack(archive: Path, target: Path) -> None:
    # Jars of an earlier build would end up on the class path.
    shutil.rmtree(target, ignore_errors=True)
    with tarfile.open(archive) as packed:
        for member in packed:
            path = PurePosixPath(*PurePosixPath(member.name).parts[1:])
            if member.isfile() and str(path).startswith(WANTED) and ".." not in path.parts:
                file = target / path
                file.parent.mkdir(parents=True, exist_ok=True)
                with packed.extractfile(member) as content:
                    file.write_bytes(content.read())
