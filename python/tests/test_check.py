import io

import numpy as np
import pandas as pd
import pytest

import fmcit

TRUTH = [("rain", "wet"), ("sprinkler", "wet"), ("wet", "slippery")]


def verdicts(result):
    claims = result.claims
    return {frozenset(row[:2]): row[2] for row in claims[["x", "y", "verdict"]].to_numpy()}


def test_text_and_a_file_give_the_numbers_of_the_command_line(collider, command, tmp_path):
    text = "dag { rain -> wet -> slippery; sprinkler }"
    (tmp_path / "graph").write_text(text)
    collider.to_csv(tmp_path / "table.csv", index=False)
    printed = command("check", tmp_path / "table.csv", "--graph", tmp_path / "graph")
    expected = pd.read_csv(io.BytesIO(printed), sep="\t")

    for graph in (text, tmp_path / "graph"):
        result = fmcit.check(collider, graph)
        assert result.claims["verdict"].tolist() == expected["verdict"].tolist()
        np.testing.assert_allclose(result.claims["p_value"], expected["p_value"], rtol=1e-9)

    first = result.objections.iloc[0]
    assert ({first["x"], first["y"]}, first["verdict"]) == ({"sprinkler", "wet"}, "missing-edge")
    assert "<svg" in result._repr_svg_()
    result.save_report(tmp_path / "check.html")
    assert "</html>" in (tmp_path / "check.html").read_text("utf-8")


def test_a_list_of_edges_keeps_odd_names(collider):
    odd = {"rain": "rain, mm", "sprinkler": 2, "wet": '-"naß"\t', "slippery": "@risk"}
    edges = [(odd[a], odd[b]) for a, b in [*TRUTH, ("rain", "sprinkler")]]
    result = fmcit.check(collider.rename(columns=odd), edges)
    assert set(result.nodes) == set(odd.values())
    assert len(result.objections) == 1
    assert verdicts(result)[frozenset(["rain, mm", 2])] == "unsupported-edge"


def test_a_result_and_its_networkx_graph_are_one_graph(collider):
    pytest.importorskip("networkx")
    chain = collider.drop(columns="rain")
    found = fmcit.discover(chain, test="basis")
    assert found.edges["edge"].tolist() == ["---", "---"]
    assert found.to_networkx().number_of_edges() == 4
    direct = fmcit.check(chain, found, test="basis")
    assert list(verdicts(direct).values()) == ["ok"] * 3
    assert verdicts(fmcit.check(chain, found.to_networkx(), test="basis")) == verdicts(direct)


@pytest.mark.parametrize(
    ("graph", "message"),
    [
        ([*TRUTH, ("slippery", "rain")], "cycle"),
        ("rain -> wet\nwet -> slipery", "line 2.*slippery"),
        (["rain", "wet"], "An edge is"),
        (3, "A graph is"),
    ],
)
def test_a_bad_graph_is_refused(collider, graph, message):
    with pytest.raises(fmcit.InputError, match=f"(?s){message}"):
        fmcit.check(collider, graph)
