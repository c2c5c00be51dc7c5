"""The tests run against the installed package, and compare it with the command in its wheel."""

import os
import subprocess
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import fmcit

CHECKOUT = Path(__file__).resolve().parents[2]
RUNTIME = Path(fmcit.__file__).parent / "_runtime"


@pytest.fixture(scope="session")
def command():
    """Runs the command line without the package, and returns its standard output."""

    def run(*arguments):
        home = os.environ.get("JAVA_HOME")
        java = [f"{home}/bin/java" if home else "java", "--add-modules", "jdk.incubator.vector"]
        words = [*java, "-cp", RUNTIME / "lib" / "*", "org.fmcit.cli.Main", *arguments]
        return subprocess.run(list(map(str, words)), stdout=subprocess.PIPE, check=True).stdout

    return run


@pytest.fixture(scope="session")
def checkout():
    return CHECKOUT


@pytest.fixture(scope="session")
def collider():
    """rain -> wet <- sprinkler, and wet -> slippery, where one link has no correlation."""
    rain, sprinkler, *noise = np.random.default_rng(1).normal(size=(4, 500))
    wet = rain**2 + 1.5 * sprinkler + 0.5 * noise[0]
    slippery = wet + noise[1]
    return pd.DataFrame({"rain": rain, "sprinkler": sprinkler, "wet": wet, "slippery": slippery})
