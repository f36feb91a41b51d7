"""Invariants, breakpoints and the event log, in an exported page's code."""

import json

import networkx as nx
from playwright.sync_api import expect

import gallai
from algorithms.tracing.playback import read
from algorithms.tracing.views.row import shown_order
from gallai.traces.loading import parse_trace


def add_breakpoint(page, kind, **fields):
    page.get_by_label("Stop at").select_option(kind)
    for label, value in fields.items():
        page.get_by_label(label.replace("_", " "), exact=True).select_option(label=value)
    page.get_by_role("button", name="Add", exact=True).click()


def stops(player, key):
    """Every step that running in one direction stops at."""
    found = [player.step]
    while True:
        player.press(key)
        if player.step == found[-1]:
            return found[1:]
        found.append(player.step)


def share_a_part(trace, step, names):
    state = trace.state_at(step)
    order = [trace.vertices[v] for v in shown_order(state, "row")]
    return any(set(names) <= set(order[i : i + k]) for i, k in read(state, "row", "part").values())


def test_one_key_goes_to_the_first_broken_invariant(quick_replay):
    graph = nx.empty_graph(["x", "a", "<b>", "c", "d"])
    graph.add_edges_from([("x", "a"), ("a", "<b>"), ("<b>", "c")])
    recorder = gallai.Recorder(graph)
    row = gallai.Partition(graph, recorder)
    row.split_around("x")
    row.split(["<b>"], pivot="a")
    row.split_around("c")
    player = quick_replay(recorder.trace())
    page = player.page
    settled = page.locator("[data-invariant=settled]")
    expect(settled).to_have_attribute("data-status", "holds")
    player.press("i")
    player.expect_step(4)
    expect(settled).to_contain_text("<b> is adjacent to c but not to d")
    assert player.evaluate("player => player.focus.vertices.get(2)") == "splitter"
    page.get_by_role("button", name="Began at step 3").click()
    player.expect_step(3)
    expect(settled).to_have_attribute("data-status", "holds")


def test_breakpoints_and_the_steps_of_a_node(quick_replay):
    trace = gallai.trace("fracture", gallai.read_graph("path-in-a-path"))
    player = quick_replay(trace)
    page = player.page
    drawer = page.get_by_test_id("drawer")
    page.locator("[data-panel=row] [data-vertex]").first.click()
    expect(drawer).to_be_hidden()

    player.press("d")
    page.locator("[data-line=centre]").click()
    add_breakpoint(page, "an event", Event="type")
    wanted = [i for i, s in enumerate(trace.steps) if s.line == "centre" or s.kind == "type"]
    assert stops(player, ".") == wanted
    expect(drawer).to_contain_text("No later step")
    assert stops(player, ",") == wanted[-2::-1]
    for _ in range(2):
        drawer.get_by_role("button", name="Remove").first.click()

    add_breakpoint(page, "the separation of two vertices", Vertex="x", Other_vertex="y")
    parted = next(i for i in range(player.last) if not share_a_part(trace, i, "xy"))
    player.press("Home")
    assert stops(player, ".") == [parted]
    player.press("Home")
    page.get_by_label("Speed").select_option("16")
    page.get_by_test_id("play").click()
    player.expect_step(parted)
    expect(page.get_by_test_id("play")).to_have_attribute("aria-label", "Play (Space)")

    player.seek(player.last)
    node = page.locator("[data-target^='row/node/']").last
    target = node.get_attribute("data-target")
    node.click()
    expect(drawer).to_contain_text("touched the node {")
    drawer.get_by_role("listbox").press("ArrowUp")
    assert any(target in targets for targets in trace.steps[player.step].focus.values())
    assert page.evaluate("document.documentElement.scrollHeight <= innerHeight")


def test_the_log_of_50000_steps_draws_only_the_rows_in_view(quick_replay):
    recorder = gallai.Recorder(nx.path_graph("ab"))
    recorder.step("visit", "Again.", pivot="a")
    data = json.loads(recorder.trace().to_json())
    data["steps"] *= 50_000
    data["steps"][41_234] = {**data["steps"][0], "caption": "A Needle.", "focus": {"pivot": [1]}}
    player = quick_replay(parse_trace(json.dumps(data)))
    page = player.page
    rows = page.get_by_role("listbox").get_by_role("option")
    player.press("End", "/")
    expect(rows.last).to_contain_text("49999")
    assert rows.count() < 15
    for query in ("needle visit", "b"):
        page.keyboard.type(query)
        expect(rows).to_have_count(1)
        player.press("Enter")
        player.expect_step(41_234)
        player.press("Escape", "Home", "/")


def test_play_on_key_steps_stops_at_a_breakpoint_between_two(quick_replay):
    player = quick_replay(gallai.trace("fracture", gallai.read_graph("first-example")))
    page = player.page
    step, line = player.evaluate(
        """({timeline: {steps, lines}}) => {
            const step = steps.findIndex(
                (s, i) => i && !lines.get(s.line).coarse && s.phase === steps[i - 1].phase);
            return [step, steps[step].line];
        }"""
    )
    player.seek(step - 1)
    player.press("d", ".")
    page.get_by_label("Line", exact=True).select_option(line)
    page.get_by_role("button", name="Add", exact=True).click()
    page.get_by_label("How far one move goes").select_option("coarse")
    page.get_by_test_id("play").click()
    assert player.step == step
    expect(page.get_by_test_id("play")).to_have_attribute("title", "Play (Space)")


def test_a_name_in_a_search_is_that_vertex_in_that_role(quick_replay):
    trace = gallai.trace("fracture", gallai.read_graph("first-example"))
    player = quick_replay(trace)
    page = player.page
    player.press("/")
    pivots = {v for step in trace.steps for v in step.focus.get("pivot", ())}
    assert len(pivots) > 1
    for v in pivots:
        page.get_by_label("Search the steps").fill(f"pivot {trace.vertices[v]}")
        rows = page.locator(".log-list [data-index]")
        found = rows.evaluate_all("rows => rows.map(row => +row.dataset.index)")
        assert found
        for step in (trace.steps[index] for index in found):
            named = f"pivot {trace.vertices[v]} " in step.caption.lower()
            assert named or v in step.focus.get("pivot", ())
