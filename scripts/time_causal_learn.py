"""Times what the way from causal-learn's PC to Java and back adds to a query.

Usage: python scripts/time_causal_learn.py [TABLE.csv [TEST ...]], with the package installed.

The time of each new query is taken where PC calls the test. The test's own time is taken in Java,
around the test alone. The first query, which starts Java and reads the table, is shown apart.
"""

import sys
import time
from pathlib import Path

import numpy as np
import pandas as pd
from causallearn.search.ConstraintBased.PC import pc
from causallearn.utils.cit import register_ci_test

from fmcit.causal_learn import FmcitTest


def measure(data: np.ndarray, test: str) -> dict[str, object]:
    whole, own = [], []

    class Timed(FmcitTest):
        def __call__(self, *query):
            queries, seconds = self.tester.queries, self.tester.seconds
            start = time.perf_counter()
            p_value = super().__call__(*query)
            elapsed = time.perf_counter() - start
            if self.tester.queries > queries:
                whole.append(elapsed)
                own.append(self.tester.seconds - seconds)
            return p_value

    register_ci_test("timed", Timed)
    pc(data, 0.01, "timed", show_progress=False, test=test)
    added = 1000 * (np.array(whole) - own)[1:]
    return {
        "test": test,
        "queries": len(whole),
        "start_s": whole[0] - own[0],
        "own_ms": 1000 * np.mean(own[1:]),
        "added_ms": added.mean(),
        "added_median_ms": np.median(added),
        "added_99%_ms": np.percentile(added, 99),
    }


def main() -> None:
    example = Path(__file__).resolve().parents[1] / "examples" / "sem.csv"
    data = pd.read_csv(sys.argv[1] if len(sys.argv) > 1 else example).to_numpy()
    rows = [measure(data, test) for test in sys.argv[2:] or ["fmcit-latent", "basis", "fisherz"]]
    print(pd.DataFrame(rows).to_string(index=False, float_format="%.2f"))


if __name__ == "__main__":
    main()
