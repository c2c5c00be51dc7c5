import pytest

import fmcit
from fmcit import _process

pytest.importorskip("causallearn")

from causallearn.search.ConstraintBased.FCI import fci  # noqa: E402
from causallearn.search.ConstraintBased.PC import pc  # noqa: E402
from causallearn.utils.cit import CIT  # noqa: E402

from fmcit.causal_learn import LATENT, PAPER  # noqa: E402


@pytest.fixture
def started(monkeypatch):
    """The processes that start during a test."""
    children = []
    start = _process._start

    def record(*arguments):
        children.append(start(*arguments))
        return children[-1]

    monkeypatch.setattr(_process, "_start", record)
    return children


def test_pc_and_fci_find_the_graph_with_one_process_each(collider, started):
    # This rule asks further queries after the graph, and the test in it, have been copied.
    found = pc(collider.to_numpy(), 0.01, LATENT, uc_rule=1, show_progress=False)
    assert set(map(str, found.G.get_graph_edges())) == {"X1 --> X3", "X2 --> X3", "X3 --> X4"}
    assert len(started) == 1

    _, edges = fci(collider.to_numpy(), LATENT, 0.01, show_progress=False, test="basis")
    assert set(map(str, edges)) == {"X1 o-> X3", "X2 o-> X3", "X3 --> X4"}
    assert len(started) == 2
    assert started[0].poll() is not None


def test_the_name_fmcit_is_the_published_test(collider):
    settings = {"epochs": 1, "steps": 2, "repeats": 19}
    theirs = CIT(collider.to_numpy(), PAPER, settings=settings, seed=2)(0, 3, (2,))
    ours = fmcit.test(collider, "rain", "slippery", "wet", test="fmcit", settings=settings, seed=2)
    assert theirs == ours.p_value


def test_an_undecided_query_is_no_independence(collider):
    data = collider.to_numpy().copy()
    data[:250, 0] = data[245:, 1] = float("nan")
    with pytest.warns(fmcit.FmcitWarning) as caught:
        assert CIT(data, LATENT)(0, 1) == 0
    assert "too few complete rows" in str(caught[-1].message)
