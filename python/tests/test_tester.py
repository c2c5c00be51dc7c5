import io
import math
import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest

import fmcit


def test_one_query_and_many_give_the_numbers_of_the_command_line(collider, command, tmp_path):
    collider.to_csv(tmp_path / "table.csv", index=False)
    (tmp_path / "queries").write_text("x\ty\tgiven\nrain\twet\t\nrain\tslippery\twet,sprinkler\n")
    printed = command("test", tmp_path / "table.csv", "--queries", tmp_path / "queries")
    expected = pd.read_csv(io.BytesIO(printed), sep="\t")

    answers = fmcit.test(collider, queries=pd.read_csv(tmp_path / "queries", sep="\t"))
    alone = fmcit.test(collider.to_numpy(), 0, 3, iter([2, 1]))

    assert answers["given"].tolist() == [(), ("wet", "sprinkler")]
    np.testing.assert_allclose(answers["p_value"], expected["p_value"], rtol=1e-12)
    assert (alone.x, alone.given, alone.rows) == ("X1", ("X3", "X2"), 500)
    assert alone.statistic == pytest.approx(expected["statistic"][1], rel=1e-12)


def test_doubles_arrive_to_the_last_bit():
    # The columns differ from constants in their last three bits alone.
    steps = np.random.default_rng(5).integers(0, 4, size=(300, 2))
    steps[:, 1] += steps[:, 0]
    tiny = np.array([0.1, 1e-300]) + steps * np.spacing([0.1, 1e-300])
    with fmcit.Tester(np.hstack([steps, tiny]), test="basis") as tester:
        with pytest.warns(fmcit.FmcitWarning):
            whole = tester.test(0, 1)
        assert whole.p_value < 1e-20
        assert tester.test(2, 3).statistic == pytest.approx(whole.statistic, rel=0.05)


def test_levels_stay_apart_and_only_gaps_are_missing():
    labels = ["NA", "", " ", "a", "a ", "1", "01", "x, y", "\u200ba", "?"]
    column = pd.Categorical([*labels, None] * 30, labels)
    frame = pd.DataFrame({"a": column, "b": column.codes, "rare": [1.0, 2.0] + [None] * 328})
    with fmcit.Tester(frame, test="chisq", types={"b": "categorical"}) as tester:
        with pytest.warns(fmcit.FmcitWarning):
            answer = tester.test("a", "b")
        # Pearson's statistic of a diagonal table is rows * (levels - 1).
        assert (answer.rows, answer.statistic) == (300, pytest.approx(300 * 9))
        undecided = tester.test("a", "rare")
        assert undecided.status == "undecided" and math.isnan(undecided.p_value)


def test_a_tester_outlives_a_refusal_and_serves_threads_and_copies(collider):
    pairs = [("rain", "wet"), ("wet", "slippery"), ("rain", "sprinkler")] * 20
    with fmcit.Tester(collider, test="fisherz") as tester:
        with pytest.raises(fmcit.InputError, match="Did you mean 'rain'"):
            tester.test("rian", "wet")
        with ThreadPoolExecutor(4) as pool:
            answers = list(pool.map(lambda pair: tester.test(*pair), pairs))
        assert tester.test_all(pairs[:2])["statistic"].tolist() == [
            a.statistic for a in answers[:2]
        ]
        with pickle.loads(pickle.dumps(tester)) as copy:
            assert copy.test(*pairs[0]) == answers[0]
    expected = [abs(math.atanh(collider[x].corr(collider[y]))) * math.sqrt(497) for x, y in pairs]
    assert [abs(answer.statistic) for answer in answers] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("data", "options", "message"),
    [
        (np.zeros(5), {}, "rows and columns"),
        (pd.DataFrame(), {}, "empty"),
        ("table.csv", {}, "pandas"),
        (pd.DataFrame([[1, 2]], columns=["a", "a"]), {}, "Two columns are named 'a'"),
        (pd.DataFrame({"a": [1j], "b": [2]}), {}, "'a' holds a complex"),
        (pd.DataFrame({"a": ["S"], "b": [2]}), {"levels": {"a": ["M", "L"]}}, "'S'"),
        (pd.DataFrame({"a": [1, math.inf, 2], "b": [1, 2, 4]}), {}, "row 2.*'a'.*infinite"),
        (np.eye(30), {"settings": {"widht": 3}}, "width"),
    ],
)
def test_bad_input_is_refused(data, options, message):
    with pytest.raises(fmcit.InputError, match=message):
        fmcit.test(data, "a", "b", **options)
