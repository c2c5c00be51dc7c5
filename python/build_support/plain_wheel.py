"""Makes the wheel where setuptools cannot.

Before version 70.1 it needs the package wheel for that, which the environments of Python 3.10 and
3.11 lack, and which `pip install --no-build-isolation` does not fetch.
"""

import base64
import csv
import hashlib
import io
import shutil
import zipfile
from importlib.util import find_spec
from pathlib import Path

from setuptools import Command

TAG = "py3-none-any"


def is_needed() -> bool:
    return not (find_spec("setuptools.command.bdist_wheel") or find_spec("wheel"))


class PlainWheel(Command):
    description = "make a wheel for any platform"
    user_options = [("dist-dir=", "d", "the folder for the wheel")]

    def initialize_options(self) -> None:
        self.dist_dir = "dist"

    def finalize_options(self) -> None:
        pass

    def run(self) -> None:
        self.run_command("build")
        self.run_command("egg_info")
        built = Path(self.get_finalized_command("build").build_lib)
        name = self.distribution.get_fullname()
        info = f"{name}.dist-info"
        files = {
            file.relative_to(built).as_posix(): file.read_bytes()
            for file in sorted(built.rglob("*"))
            if file.is_file()
        }
        files[f"{info}/METADATA"] = _metadata(Path(self.get_finalized_command("egg_info").egg_info))
        files[f"{info}/WHEEL"] = (
            f"Wheel-Version: 1.0\nGenerator: fmcit\nRoot-Is-Purelib: true\nTag: {TAG}\n".encode()
        )
        files[f"{info}/RECORD"] = _record(files, f"{info}/RECORD")
        target = Path(self.dist_dir, f"{name}-{TAG}.whl")
        target.parent.mkdir(parents=True, exist_ok=True)
        with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as wheel:
            for path, content in files.items():
                wheel.writestr(path, content)

    def egg2dist(self, egg_info: str, dist_info: str) -> None:
        """Setuptools calls this when pip asks for the metadata alone."""
        Path(dist_info).mkdir(parents=True, exist_ok=True)
        Path(dist_info, "METADATA").write_bytes(_metadata(Path(egg_info)))
        shutil.rmtree(egg_info)


def _metadata(egg_info: Path) -> bytes:
    head, _, description = (egg_info / "PKG-INFO").read_text("utf-8").partition("\n\n")
    if "Requires-Dist:" not in head:
        marker = ""
        for line in (egg_info / "requires.txt").read_text("utf-8").split():
            if line.startswith("["):
                marker = f'; extra == "{line[1:-1]}"'
            else:
                head += f"\nRequires-Dist: {line}{marker}"
    return f"{head}\n\n{description}".encode()


def _record(files: dict[str, bytes], own_path: str) -> bytes:
    text = io.StringIO()
    rows = csv.writer(text, lineterminator="\n")
    for path, content in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=")
        rows.writerow([path, f"sha256={digest.decode()}", len(content)])
    rows.writerow([own_path, "", ""])
    return text.getvalue().encode()
