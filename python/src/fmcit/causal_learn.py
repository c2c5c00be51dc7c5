"""fmcit's tests for causal-learn. Importing this module registers them.

    from causallearn.search.ConstraintBased.PC import pc
    from fmcit.causal_learn import LATENT

    graph = pc(array, 0.05, LATENT)

Further keywords of `pc` and `fci` go to `fmcit.Tester`, as in `test="basis"` or `seed=3`.
"""

import hashlib
import math
import threading
import weakref
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError, warn
from ._tester import Tester

try:
    from causallearn.utils.cit import CIT_Base, register_ci_test
except ImportError as error:
    raise ImportError(
        "fmcit.causal_learn needs causal-learn 0.1.4.4 or later. Install it with pip or conda."
    ) from error

__all__ = ["LATENT", "PAPER", "FmcitTest"]

LATENT = "fmcit-latent"
"""causal-learn's name for the default test."""

PAPER = "fmcit"
"""causal-learn's name for FMCIT as published."""

_this_thread = threading.local()


class FmcitTest(CIT_Base):  # type: ignore[misc]
    """One Java process answers the whole search.

    It ends when the search's result is let go, or when this thread starts its next search.

    Attributes:
        tester: What answers the queries. Its `close` ends Java sooner.
    """

    default_test = LATENT

    def __init__(self, data: NDArray[Any], cache_path: str | None = None, **options: Any) -> None:
        super().__init__(data, cache_path=cache_path)
        method = options.setdefault("test", self.default_test)
        self.tester = Tester(data, **options)
        _take_over(self.tester)
        chosen = hashlib.sha256(repr(sorted(options.items())).encode()).hexdigest()
        # causal-learn's own check never compares the parameters of a stored cache.
        stored = (self.pvalue_cache.get("method_name"), self.pvalue_cache.get("parameters_hash"))
        if stored not in ((None, None), (method, chosen)):
            raise InputError(f"{cache_path} holds the answers of another test. Use another file.")
        self.check_cache_method_consistent(method, chosen)

    def __call__(
        self, X: int, Y: int, condition_set: Iterable[int | np.integer[Any]] | None = None
    ) -> float:
        """The p-value. An undecided query gives 0, so that it never counts as independence."""
        [x], [y], given, key = self.get_formatted_XYZ_and_cachekey(X, Y, condition_set)
        if key not in self.pvalue_cache:
            p_value = self.tester.test(x, y, given).p_value
            if math.isnan(p_value):
                warn(["A query had too few complete rows. It counts as dependence, with p = 0."])
                p_value = 0.0
            self.pvalue_cache[key] = p_value
        return float(self.pvalue_cache[key])

    def __deepcopy__(self, memo: dict[int, Any]) -> "FmcitTest":
        """PC copies its graph, test and all, at each stage. A copy would have to train again."""
        return self


class _PaperTest(FmcitTest):
    default_test = PAPER


def _take_over(tester: Tester) -> None:
    """PC's result holds on to its test, so a list of results would keep a Java running for each."""
    last = _this_thread.last() if hasattr(_this_thread, "last") else None
    if last is not None:
        last.close()
    _this_thread.last = weakref.ref(tester)


register_ci_test(LATENT, FmcitTest)
register_ci_test(PAPER, _PaperTest)
