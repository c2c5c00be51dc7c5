"""Nonlinear conditional-independence tests and causal discovery.

`discover` finds a graph, `check` puts a graph of yours to the data, and `test` asks whether two
columns are independent. All run the fmcit command, which needs Java 17 or later. The module
`fmcit.causal_learn` lends the tests to causal-learn.
"""

from importlib.metadata import version

from ._check import CheckResult, check
from ._discover import DiscoveryResult, discover
from ._errors import FmcitError, FmcitWarning, InputError, JavaNotFoundError
from ._knowledge import Knowledge
from ._tester import Tester, TestResult, test

__version__ = version("fmcit")
__all__ = [
    "CheckResult",
    "DiscoveryResult",
    "FmcitError",
    "FmcitWarning",
    "InputError",
    "JavaNotFoundError",
    "Knowledge",
    "TestResult",
    "Tester",
    "check",
    "discover",
    "test",
]
