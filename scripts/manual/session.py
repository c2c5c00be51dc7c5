"""Runs the Python examples of one page for check-readme, with their variables shared.

It reads the path of an example and the path for its output, and answers once that has run.
An empty line ends it, and so does an example that fails.
"""

import runpy
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

variables: dict[str, object] = {}
while example := input():
    path = Path(input())
    with (
        path.open("w", encoding="utf-8") as out,
        redirect_stdout(out),
        redirect_stderr(out),
    ):
        variables = runpy.run_path(example, variables, "__main__")
    print("done", flush=True)
