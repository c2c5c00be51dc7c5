import json
import pickle
import warnings
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest

import fmcit

ODD_NAMES = ["a, b", "größe é", 'say "x"', "tab\there", "@at", "-minus", 7, "e\u0301 ", ("t", 1)]


def arrows(result):
    return set(zip(result.edges["from"], result.edges["edge"], result.edges["to"], strict=True))


@pytest.fixture(scope="module")
def found(collider):
    return fmcit.discover(collider)


def test_finds_the_graph_and_explains_every_pair(found):
    assert arrows(found) == {
        ("rain", "-->", "wet"),
        ("sprinkler", "-->", "wet"),
        ("wet", "-->", "slippery"),
    }
    assert found.edges["strength"].between(0.2, 1).all()
    assert found.evidence["verdict"].value_counts().to_dict() == {"adjacent": 3, "separated": 3}
    assert found.tests["p_value"].between(0, 1).all()
    assert "CPDAG of 4 columns and 3 edges" in repr(found)


def test_a_result_draws_saves_and_pickles(found, tmp_path):
    assert "sprinkler" in "".join(ElementTree.fromstring(found._repr_svg_()).itertext())
    found.save_report(tmp_path / "report.html")
    assert [file.name for file in tmp_path.iterdir()] == ["report.html"]
    assert "</html>" in (tmp_path / "report.html").read_text("utf-8")
    pd.testing.assert_frame_equal(pickle.loads(pickle.dumps(found)).evidence, found.evidence)


def test_to_networkx(found):
    pytest.importorskip("networkx")
    graph = found.to_networkx()
    assert set(graph.edges) == {(a, b) for a, _, b in arrows(found)}
    assert graph.edges["wet", "slippery"]["shape"] == "rising"


def test_a_mixed_table_gives_the_numbers_of_the_command_line(collider, command, tmp_path):
    random = np.random.default_rng(2)

    def noisy(column):
        return collider[column] + random.normal(size=len(collider))

    frame = collider.assign(
        size=pd.cut(noisy("rain"), [-99, -1, 1, 99], labels=["S", "M", "L"]),
        code=pd.Categorical(np.digitize(noisy("sprinkler"), [-1, 1]) * 5 + 2, [12, 2, 7, 99]),
        region=np.array(["NA", "EU", "AS"])[np.digitize(noisy("slippery"), [0, 2])],
        flag=(noisy("wet") > 1).astype("boolean"),
        count=noisy("slippery").round().astype("Int64"),
    )
    for column in ("rain", "size", "code", "region", "flag", "count"):
        frame[column] = frame[column].mask(random.random(len(frame)) < 0.03)
    frame.to_csv(tmp_path / "table.csv", index=False)
    types = ["--levels=size=S,M,L", "--type=code=categorical", "--not-missing=NA"]
    expected = command("discover", tmp_path / "table.csv", "--format=json", "--seed=3", *types)

    result = fmcit.discover(frame, seed=3)

    assert len(result.edges) >= 7
    assert json.loads(result.files["graph.json"]) == json.loads(expected)


def test_odd_names_survive_everywhere():
    chain = np.random.default_rng(3).normal(size=(400, len(ODD_NAMES))).cumsum(axis=1)
    frame = pd.DataFrame(chain, columns=pd.Index(ODD_NAMES, tupleize_cols=False))
    knowledge = fmcit.Knowledge(tiers=[[name] for name in ODD_NAMES])
    result = fmcit.discover(frame, search="pc", test="fisherz", alpha=0.001, knowledge=knowledge)
    assert result.nodes == tuple(ODD_NAMES)
    assert arrows(result) == {(a, "-->", b) for a, b in zip(ODD_NAMES, ODD_NAMES[1:], strict=False)}
    for table in (result.evidence, result.tests):
        assert {*table["x"], *table["y"]} == set(ODD_NAMES)
    assert {name for given in result.tests["given"] for name in given} == set(ODD_NAMES)


def test_an_array_with_options_and_a_folder(collider, tmp_path):
    result = fmcit.discover(
        collider.to_numpy(),
        drop=0,
        search="fci",
        test="basis",
        bootstrap=3,
        skeleton_only=False,
        out=tmp_path / "my run",
    )
    assert (result.kind, result.nodes) == ("pag", ("X2", "X3", "X4"))
    assert arrows(result) == {("X2", "o-o", "X3"), ("X3", "o-o", "X4")}
    assert result.edges["stability"].tolist() == [1, 1]
    assert (tmp_path / "my run" / "report.html").is_file()


def test_warnings_point_at_the_caller_and_an_empty_graph_has_its_columns():
    frame = pd.DataFrame(np.random.default_rng(4).normal(size=(200, 2)), columns=["a", "b"])
    frame.loc[::10, "a"] = -999
    frame["when"] = pd.Timestamp("2024-01-01") + pd.to_timedelta(range(200), unit="h")
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        result = fmcit.discover(frame, test="basis")
    assert [(w.category, w.filename) for w in caught] == [(fmcit.FmcitWarning, __file__)] * 2
    assert result.warnings == tuple(str(w.message) for w in caught)
    assert "-999" in result.warnings[0] and "missing=" in result.warnings[0]
    assert "'when' (dates" in result.warnings[1]
    assert result.edges.empty and "p_value" in result.edges


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"skeleton_onyl": True}, "Did you mean 'skeleton_only'"),
        ({"knowledge": "addtemporal\n1 rian"}, "(?s)^knowledge.*rain"),
        ({"drop": ["rian"]}, "Did you mean 'rain'"),
        ({"format": "dot"}, "files"),
    ],
)
def test_bad_options_are_refused(collider, options, message):
    with pytest.raises(fmcit.InputError, match=message):
        fmcit.discover(collider, **options)
