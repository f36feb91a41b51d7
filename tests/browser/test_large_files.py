"""A graph that is too large for a link, and an uploaded trace, come back after a reload."""

import json
from random import Random
from urllib.parse import urlencode

from playwright.sync_api import expect

from gallai.inputs.links import query_of
from tests.support.app import Server, reload, settle, visit
from tests.support.graphs import FIXTURES
from tests.support.player import PlayerPage, choose_algorithm

FILL_THE_STORE = """() => { for (let size = 1 << 23; size; size >>= 1)
    try { localStorage.x = (localStorage.x ?? "") + "x".repeat(size); } catch {} }"""
IS_KEPT = "Object.keys(localStorage).some(key => key.includes('large-files/'))"
NAMES = [Random(v).randbytes(4_000).hex() for v in range(10)]


def upload_large_graph(page):
    """Its long names make it too large for a link, and it is quick to trace."""
    text = "\n".join(f"{NAMES[v]} {NAMES[v // 2]}" for v in range(1, 10))
    page.get_by_role("button", name="Your graph").click()
    file = {"name": "mine.txt", "mimeType": "text/plain", "buffer": text.encode()}
    page.locator("input[type=file]").set_input_files(file)
    expect(page.get_by_role("dialog")).to_contain_text("mine.txt: An undirected graph of 10")
    settle(page)
    page.get_by_role("button", name="Use this graph").click()


def test_a_large_graph_comes_back_with_its_run_and_its_step(app, page):
    page.goto(app)
    upload_large_graph(page)
    expect(page.get_by_text("This browser keeps it through a reload")).to_be_visible()
    choose_algorithm(page, "bfs")
    player = PlayerPage(page)
    expect(player.root).to_contain_text("Breadth-first search")
    player.seek(3)
    page.wait_for_url("**step=3*")
    # As if other tabs had pushed it out.
    page.evaluate("localStorage.clear()")
    reload(page)
    player.expect_step(3)
    assert set(player.evaluate("p => p.trace.graph.vertices")) == set(NAMES)
    assert player.evaluate("p => p.trace.algorithm.name") == "bfs"
    expect(page.get_by_role("combobox", name="Graph")).to_have_value("Yours: mine.txt, 10 vertices")


def test_a_large_graph_outlasts_a_restart_of_the_server(page):
    server = Server()
    try:
        page.goto(server.address)
        upload_large_graph(page)
        page.wait_for_function(IS_KEPT)
        page.wait_for_url("**kept=*")
        server.stop(page)
        server.start(page)
        expect(page.get_by_text("too large for an address")).to_have_count(0)
        choose_algorithm(page, "bfs")
        player = PlayerPage(page)
        expect(player.root).to_contain_text("Breadth-first search")
        assert set(player.evaluate("p => p.trace.graph.vertices")) == set(NAMES)
    finally:
        server.stop()


def test_a_browser_that_cannot_keep_a_graph_says_so_before_and_after(app, page):
    page.goto(app)
    page.evaluate(FILL_THE_STORE)
    upload_large_graph(page)
    expect(page.get_by_text("a reload would lose it")).to_be_visible()
    address = page.url
    page.goto(f"{app}/_stcore/health")
    page.evaluate("sessionStorage.clear()")
    page.goto(address)
    expect(page.get_by_role("alert")).to_contain_text("this browser has no copy of it")
    PlayerPage(page).expect_vertices("abcdefgh")


def test_a_trace_comes_back_on_both_of_its_pages_until_it_is_closed(app, page):
    page.goto(f"{app}/debug")
    page.get_by_role("tab", name="Replay your own code").click()
    page.locator("input[type=file]").set_input_files(FIXTURES / "log-v1.jsonl")
    page.wait_for_function(IS_KEPT)
    page.wait_for_url("**pages=*")
    reload(page)
    expect(page.get_by_text("Playing log-v1.jsonl.", exact=True)).to_be_visible()
    visit(page, "Two runs side by side")
    expect(page.get_by_test_id("difference")).to_be_visible()
    reload(page)
    expect(page.get_by_test_id("player").last).to_contain_text("log-v1.jsonl")
    with_trace = page.url
    page.get_by_role("button", name="Close your trace").click()
    page.wait_for_url(lambda url: url != with_trace, wait_until="commit")
    reload(page)
    expect(page.get_by_test_id("player").last).to_contain_text("Skeleton")


def test_files_of_the_first_version_open_and_a_lost_or_damaged_one_is_named(app, page):
    page.goto(f"{app}/_stcore/health")
    items = json.loads((FIXTURES / "large-files-v1.json").read_text(encoding="utf-8"))
    graph, trace = (key.partition("/")[2] for key in items)
    items["gallai.2.large-files/cut"] = {"name": "graph.json", "packed": "H4sI", "time": 1}
    page.evaluate(
        "items => { for (const key in items) localStorage[key] = JSON.stringify(items[key]) }",
        items,
    )

    def go(graph, trace):
        query = query_of("too-large", "bfs", pages={"debug": {"trace": trace}})
        page.goto(f"{app}/debug?{query}&{urlencode({'kept': graph})}")

    go("cut", trace)
    expect(page.get_by_role("alert")).to_contain_text("Open its file with “Your graph”")
    go(graph, "lost")
    expect(page.get_by_role("alert")).to_contain_text("Open its file again")
    go(graph, trace)
    expect(page.get_by_text("Playing run.jsonl.")).to_be_visible()
    visit(page, "Replay")
    expect(page.get_by_test_id("player")).to_have_count(1)
    PlayerPage(page).expect_vertices("ghi")
