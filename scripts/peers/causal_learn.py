"""Runs causal-learn on a CSV table with a header, and prints lines of a name and a value.

causal_learn.py version
causal_learn.py queries TABLE RUNS       X and Y are the first columns, given all others
causal_learn.py pc TABLE ALPHA DEPTH
"""

import sys
import timeit

import numpy as np


def read(table):
    return np.loadtxt(table, delimiter=",", skiprows=1)


def version():
    from importlib import metadata

    try:
        print("version", metadata.version("causal-learn"))
    except metadata.PackageNotFoundError:
        print("version", "from a source tree")


def queries(table, runs):
    from causallearn.utils.KCI.KCI import KCI_CInd
    from causallearn.utils.RCIT.RCIT import RCIT

    parts = np.hsplit(read(table), [1, 2])
    for name, test, count in ("kci", KCI_CInd, int(runs)), ("rcit", RCIT, 10 * int(runs)):
        times = timeit.repeat(
            lambda test=test: test().compute_pvalue(*(part.copy() for part in parts)),
            number=1,
            repeat=1 + count,
        )
        print(f"{name}_seconds", np.median(times[1:]))


def pc(table, alpha, depth):
    from causallearn.search.ConstraintBased import PC

    found = PC.pc(read(table), float(alpha), "fisherz", max_k=int(depth), show_progress=False)
    print("edges", found.G.get_num_edges())


{"version": version, "queries": queries, "pc": pc}[sys.argv[1]](*sys.argv[2:])
