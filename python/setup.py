"""Adds the Java side to the build. The package is described in pyproject.toml."""

import sys
from pathlib import Path

from setuptools import setup

sys.path.insert(0, str(Path(__file__).resolve().parent))

from build_support import plain_wheel, runtime  # noqa: E402

commands = {"build_py": runtime.BuildWithRuntime, "sdist": runtime.SourceWithRuntime}
if plain_wheel.is_needed():
    commands["bdist_wheel"] = plain_wheel.PlainWheel
setup(cmdclass=commands)
