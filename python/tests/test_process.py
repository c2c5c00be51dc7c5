import contextlib
import os
import re
import signal
import subprocess
import sys
import time
import uuid
from pathlib import Path

import pytest

import fmcit

needs_proc = pytest.mark.skipif(not Path("/proc/self/environ").exists(), reason="needs /proc")

LONG_WORK = """
import fmcit, numpy
data = numpy.random.default_rng(1).normal(size=(500, 4))
slow = {"test": "fmcit", "settings": {"epochs": 100000}}
try:
    %s
except KeyboardInterrupt:
    print("interrupted", flush=True)
    input()
"""


def marked(mark):
    """The command of each live process that has inherited the mark, by its id."""
    found = {}
    for folder in Path("/proc").glob("[0-9]*"):
        with contextlib.suppress(OSError):
            if mark.encode() in (folder / "environ").read_bytes():
                found[int(folder.name)] = (folder / "comm").read_text().strip()
    return found


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


@needs_proc
@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGKILL])
@pytest.mark.parametrize("call", ["fmcit.discover(data, **slow)", "fmcit.test(data, 0, 1, **slow)"])
def test_no_process_is_left_behind(call, ending, tmp_path):
    mark = uuid.uuid4().hex
    with subprocess.Popen(
        [sys.executable, "-c", LONG_WORK % call],
        env={**os.environ, "FMCIT_TEST_MARK": mark, "TMPDIR": str(tmp_path)},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        # A shell starts its background jobs with this signal ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as python:
        try:
            wait_until(lambda: {"java", "grep"} <= set(marked(mark).values()))
            python.send_signal(ending)
            if ending == signal.SIGINT:
                # As in a notebook, Python lives on.
                assert python.stdout.readline() == b"interrupted\n"
                assert not list(tmp_path.iterdir())
            wait_until(lambda: set(marked(mark)) <= {python.pid})
        finally:
            for process in marked(mark):
                with contextlib.suppress(ProcessLookupError):
                    os.kill(process, signal.SIGKILL)


@needs_proc
def test_a_tester_reports_a_killed_java_starts_anew_and_ends_when_let_go(collider, monkeypatch):
    mark = uuid.uuid4().hex
    monkeypatch.setenv("FMCIT_TEST_MARK", mark)
    tester = fmcit.Tester(collider, test="fisherz")
    first = tester.test("rain", "wet")
    [java] = [process for process, name in marked(mark).items() if name == "java"]
    os.kill(java, signal.SIGKILL)
    with pytest.raises(fmcit.FmcitError, match="signal 9"):
        tester.test("rain", "wet")
    assert tester.test("rain", "wet") == first
    del tester
    wait_until(lambda: not marked(mark))


def test_names_survive_an_ascii_locale():
    script = r"""
import fmcit, numpy
a, b = "gr\u00f6\u00dfe, cm", "\u4f53\u91cd"
data = numpy.random.default_rng(1).normal(size=(200, 2)).cumsum(axis=1)
result = fmcit.discover(data, names=[a, b], knowledge=fmcit.Knowledge(required=[(b, a)]))
assert result.edges[["from", "to"]].values.tolist() == [[b, a]] and a in result.svg
"""
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    subprocess.run([sys.executable, "-c", script], env={**os.environ, **ascii_only}, check=True)


def test_a_missing_java_is_explained(collider, monkeypatch, tmp_path):
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(fmcit.JavaNotFoundError, match="JAVA_HOME is .* Java 17 or later"):
        fmcit.discover(collider)
    monkeypatch.delenv("JAVA_HOME")
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(fmcit.JavaNotFoundError, match="no 'java' on the PATH"):
        fmcit.discover(collider)


@pytest.mark.parametrize(
    ("says", "message"),
    [
        ('java version "1.8.0_402"', "is Java 8"),
        ('openjdk version "11.0.2" 2019-01-15', "is Java 11"),
        ("Unable to locate a Java Runtime.", "no working Java"),
    ],
)
def test_an_old_java_is_explained(collider, monkeypatch, tmp_path, says, message):
    java = tmp_path / "bin" / "java"
    java.parent.mkdir()
    java.write_text(f"#!/bin/sh\necho '{says}' >&2\n")
    java.chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(fmcit.JavaNotFoundError, match=message):
        fmcit.test(collider, "rain", "wet")


def test_javas_own_complaint_is_passed_on(collider, monkeypatch):
    monkeypatch.setenv("JAVA_OPTS", "-Xmx1bogus")
    with pytest.raises(fmcit.FmcitError, match="Xmx1bogus"):
        fmcit.test(collider, "rain", "wet")


def test_the_package_is_typed_and_has_the_version_and_the_licences_of_its_jars(checkout):
    package = Path(fmcit.__file__).parent
    version = re.search("<version>(.*?)<", (checkout / "pom.xml").read_text("utf-8"))[1]
    assert fmcit.__version__ == version
    assert (package / "_runtime" / "lib" / f"fmcit-cli-{version}.jar").is_file()
    assert (package / "_runtime" / "licenses" / "THIRD-PARTY.txt").is_file()
    assert (package / "py.typed").is_file()
