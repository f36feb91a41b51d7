import json

import networkx as nx
import pytest
from playwright.sync_api import expect

import gallai
from tests.support.app import wait_for_link
from tests.support.player import PlayerPage, paste_graph


@pytest.mark.parametrize(
    ("algorithm", "sample"),
    [("permutation", "crossing-wires"), ("circular-permutation", "hexagon")],
)
def test_a_diagram_shows_one_crossing_for_each_edge(quick_replay, algorithm, sample):
    graph = gallai.read_graph(sample)
    player = quick_replay(gallai.trace(algorithm, graph))
    player.seek(player.last)
    expect(player.root.locator(".crossing:visible")).to_have_count(graph.number_of_edges())
    expect(player.root.locator(".fault:visible")).to_have_count(0)


def test_bars_overlap_exactly_on_the_edges(quick_replay):
    graph = gallai.read_graph("timetable")
    player = quick_replay(gallai.trace("interval", graph))
    player.evaluate("player => player.seek(player.timeline.last, false)")
    spans = player.root.locator(".diagram .tile").evaluate_all(
        """tiles => tiles.map(tile => {
            const { left, right } = tile.getBoundingClientRect();
            return [tile.querySelector("text").textContent, left, right];
        })"""
    )
    meeting = [(u, v) for u, a, b in spans for v, c, d in spans if u < v and a < d and c < b]
    assert nx.utils.edges_equal(meeting, graph.edges)


def test_two_clicked_points_tell_whether_one_reaches_the_other(quick_replay):
    player = quick_replay(gallai.trace("dimension-two", nx.DiGraph(["ab", "ac", "<a"])))
    player.evaluate("player => player.seek(player.timeline.last, false)")
    for first, second, reading in [(3, 1, "< reaches b? Yes"), (2, 1, "c reaches b? No")]:
        for vertex in (first, second):
            player.root.locator(f'.diagram .tile[data-vertex="{vertex}"]').click()
        expect(player.root.locator(".readout:visible")).to_contain_text(reading)


def test_the_page_answers_every_question_and_links_to_the_replay(page, app):
    page.goto(f"{app}/classes")
    paste_graph(page, "<b> x\nx y\ny z\nz w\nw <b>\n")
    card = page.locator('.finding[data-algorithm="comparability"]')
    expect(card).to_have_attribute("data-verdict", "no")
    expect(card).to_contain_text("<b>→")
    expect(page.locator(".finding")).to_have_count(10)
    expect(page.locator(".finding .fault:visible")).to_have_count(0)
    card.get_by_role("button", name="Replay").click()
    expect(page.get_by_test_id("survey")).to_have_count(0)
    player = PlayerPage(page)
    player.expect_vertices(["<b>", "x", "y", "z", "w"])
    assert player.evaluate("player => player.trace.algorithm.name") == "comparability"


def test_a_long_certificate_is_read_whole_and_saved(page, app):
    page.goto(f"{app}/classes")
    paste_graph(page, "".join(f"v{k} v{k + 1}\n" for k in range(69)))
    card = page.locator('.finding[data-algorithm="interval"]')
    card.get_by_role("button", name="Read all").click()
    dialog = page.get_by_role("dialog", name="Interval graph: yes")
    expect(dialog).to_contain_text("v69: (")
    with page.expect_download() as download:
        dialog.get_by_role("button", name="Save as JSON").click()
    assert len(json.loads(download.value.path().read_text())["intervals"]) == 70


def test_the_smallest_graphs_follow_the_clicks_survive_a_reload_and_open(page, app):
    page.goto(f"{app}/classes")
    page.get_by_text("The smallest graphs that").click()
    board = page.get_by_test_id("smallest")
    expect(board).to_contain_text("2 smallest graphs that are chordal and not interval")
    for name in ("is not interval", "is not comparability", "is prime"):
        board.get_by_role("button", name=name, exact=True).click()
    headline = "are chordal, prime and not comparability have 6 vertices"
    expect(board).to_contain_text(headline)
    wait_for_link(page, lambda link: "prime" in link.pages.get("classes", {}).get("wanted", ()))
    page.reload()
    expect(board).to_contain_text(headline)
    board.get_by_role("button", name="net ·").click()
    card = page.locator('.finding[data-algorithm="interval"]')
    expect(card).to_contain_text("Forbidden subgraph: net")
    expect(card.get_by_role("button", name="net")).to_have_attribute("aria-pressed", "true")
    card.get_by_role("button", name="Certificate").click()
    expect(card.locator(".player")).to_have_count(1)
    page.get_by_text("The smallest graphs that").click()
    expect(board).to_contain_text(headline)
