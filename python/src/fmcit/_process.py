"""The fmcit command as a child process that does not outlive its use."""

import contextlib
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import weakref
from collections.abc import Sequence
from pathlib import Path
from typing import IO, Any

from ._errors import FmcitError, InputError, for_python
from ._java import require_java

_PACKAGE = Path(__file__).resolve().parent
_BAD_INPUT = 2


class Process:
    """A running command. `close`, garbage collection and the end of Python all end it."""

    def __init__(self, arguments: Sequence[str]) -> None:
        require_java()
        self._owner = os.getpid()
        self._heard = 0
        with contextlib.ExitStack() as stack:
            # A file, since a pipe that nobody drains would block the command.
            self._errors = stack.enter_context(tempfile.TemporaryFile(buffering=0))
            pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": self._errors}
            self._child = _start(arguments, pipes, stack)
            stack.callback(_end, self._child, self._owner)
            self.close = weakref.finalize(self, stack.pop_all().close)

    @property
    def is_usable(self) -> bool:
        """False once it is closed, and in a fork, which must leave its parent's pipes alone."""
        return self.close.alive and self._owner == os.getpid()

    def finish(self, given: bytes) -> None:
        """Writes the whole input, and waits for the command to succeed."""
        self._child.communicate(given)
        if self._child.returncode != 0:
            raise self._failure()

    def exchange(self, line: bytes) -> bytes:
        """Writes a line and reads one."""
        assert self._child.stdin is not None and self._child.stdout is not None
        # If the command has ended, its status and its message say more than this error.
        with contextlib.suppress(OSError):
            self._child.stdin.write(line + b"\n")
            self._child.stdin.flush()
        answer: bytes = self._child.stdout.readline()
        if not answer.endswith(b"\n"):
            self._child.wait()
            raise self._failure()
        return answer

    def messages(self) -> list[str]:
        """The whole lines of standard error that have come since the last call."""
        whole, end, _ = _read_from(self._errors, self._heard).rpartition(b"\n")
        self._heard += len(whole) + len(end)
        lines = re.split(r"\r?\n", (whole + end).decode(errors="replace"))
        return [line for line in lines if line and "Using incubator modules" not in line]

    def _failure(self) -> FmcitError:
        status = self._child.returncode
        if status != _BAD_INPUT:
            # Java's own last words pass through a filter in the launcher, which ends later.
            time.sleep(0.2)
        said = "\n".join(self.messages())
        refusal = re.search(r"^fmcit: (.*)", said, re.MULTILINE | re.DOTALL)
        if status == _BAD_INPUT and refusal:
            return InputError(for_python(refusal[1]))
        how = f"was ended by signal {-status}" if status < 0 else f"failed with status {status}"
        return FmcitError(f"fmcit {how}.\n{said}".strip())


def run(arguments: Sequence[str], given: bytes, scratch: str) -> list[str]:
    """Runs a command to its end, and returns the lines of its standard error.

    A refusal does not name the scratch folder, which is gone by the time that it is read.
    """
    process = Process(arguments)
    try:
        process.finish(given)
        return process.messages()
    except InputError as error:
        raise InputError(str(error).replace(scratch + os.sep, "")) from None
    finally:
        process.close()


if sys.platform == "win32":

    def _start(
        arguments: Sequence[str], pipes: dict[str, Any], stack: contextlib.ExitStack
    ) -> subprocess.Popen[bytes]:
        words = [str(_PACKAGE / "_runtime" / "bin" / "fmcit.cmd"), *arguments]
        for word in words:
            if re.search(r'["%\r\n]|\\$', word):
                raise InputError(f"Windows cannot pass {word!r} to a script. Use another value.")
        return subprocess.Popen(" ".join(f'"{word}"' for word in words), **pipes)

    def _kill(child: subprocess.Popen[bytes]) -> None:
        if child.poll() is None:
            command = ["taskkill", "/F", "/T", "/PID", str(child.pid)]
            subprocess.run(command, capture_output=True, check=False)

    def _read_from(file: IO[bytes], position: int) -> bytes:
        file.seek(position)
        return file.read()

else:

    def _start(
        arguments: Sequence[str], pipes: dict[str, Any], stack: contextlib.ExitStack
    ) -> subprocess.Popen[bytes]:
        # The launcher needs a few standard tools.
        path = os.pathsep.join(filter(None, [os.environ.get("PATH"), os.defpath]))
        bash = shutil.which("bash", path=path)
        if bash is None:
            raise FmcitError("fmcit starts Java with bash. Install bash, or put it on the PATH.")
        watched, held = os.pipe()
        stack.callback(os.close, held)
        try:
            return subprocess.Popen(
                [bash, str(_PACKAGE / "start.sh"), str(watched), *arguments],
                env={**os.environ, "PATH": path},
                pass_fds=[watched],
                start_new_session=True,
                **pipes,
            )
        finally:
            os.close(watched)

    def _kill(child: subprocess.Popen[bytes]) -> None:
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(child.pid, signal.SIGKILL)

    def _read_from(file: IO[bytes], position: int) -> bytes:
        # A seek would also move the place at which the command writes.
        return os.pread(file.fileno(), os.fstat(file.fileno()).st_size - position, position)


def _end(child: subprocess.Popen[bytes], owner: int) -> None:
    if owner == os.getpid():
        _kill(child)
        child.wait()
    for pipe in (child.stdin, child.stdout):
        if pipe is not None:
            with contextlib.suppress(OSError):
                pipe.close()
