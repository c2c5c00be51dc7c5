"""Makes sure of the Java that the launcher will start."""

import functools
import os
import re
import shutil
import subprocess

from ._errors import JavaNotFoundError

_OLDEST = 17
_WAY_OUT = (
    f"fmcit needs Java {_OLDEST} or later. Install it, as with 'conda install -c conda-forge "
    "openjdk' or 'apt install default-jre-headless', and put it on the PATH or set JAVA_HOME."
)


def require_java() -> None:
    """Raises JavaNotFoundError unless JAVA_HOME, or else the PATH, leads to a Java that will do."""
    if home := os.environ.get("JAVA_HOME", "").strip('"'):
        java = shutil.which("java", path=os.path.join(home, "bin"))
        absence = f"JAVA_HOME is '{home}', which has no bin/java."
    else:
        java = shutil.which("java")
        absence = "There is no 'java' on the PATH, and JAVA_HOME is not set."
    if java is None:
        raise JavaNotFoundError(f"{absence} {_WAY_OUT}")
    _require_version(os.path.realpath(java), java)


@functools.cache
def _require_version(real_path: str, java: str) -> None:
    try:
        answer = subprocess.run(
            [java, "-version"], stdin=subprocess.DEVNULL, capture_output=True, check=False
        )
    except OSError as error:
        raise JavaNotFoundError(f"'{java}' does not start: {error}. {_WAY_OUT}") from None
    said = (answer.stderr + answer.stdout).decode(errors="replace").strip()
    # Java 8 calls itself 1.8.
    version = re.search(r'version "(?:1\.)?(\d+)', said)
    if version is None:
        raise JavaNotFoundError(f"'{java}' is no working Java. It says: {said}\n{_WAY_OUT}")
    if int(version[1]) < _OLDEST:
        raise JavaNotFoundError(f"'{real_path}' is Java {version[1]}. {_WAY_OUT}")
