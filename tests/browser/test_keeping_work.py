"""What a visitor typed, drew or marked survives another page, a reload, a tab and a restart."""

import json
from random import Random

import pytest
from playwright.sync_api import expect

import gallai
from gallai.inputs.links import link_to
from gallai.inputs.samples import samples
from tests.gallai.formats.test_spreadsheets import ods, xlsx
from tests.support.app import (
    Server,
    edges_of,
    reload,
    settle,
    visit,
    wait_for_edges,
    wait_for_link,
)
from tests.support.editor import EditorPage
from tests.support.graphs import FIXTURES
from tests.support.player import PlayerPage, choose, choose_algorithm, paste_graph


def press(page, name):
    page.get_by_role("button", name=name).click()


def set_order(page, order, which=0):
    page.get_by_role("button", name="Options").nth(which).click()
    page.get_by_role("textbox", name="Starting order").fill(order)
    press(page, "Apply")
    expect(page.get_by_role("dialog")).to_have_count(0)


@pytest.fixture
def server():
    started = Server()
    yield started
    started.stop()


def test_the_address_holds_the_graph_at_every_moment_of_a_change_of_page(app, page):
    page.goto(app)
    paste_graph(page, "x y")
    wait_for_edges(page, ["xy"])
    before = page.evaluate(
        """window.seen = [];
        navigation.oncurrententrychange = () => seen.push(location.search);
        history.length"""
    )
    visit(page, "Draw")
    expect(EditorPage(page).root).to_be_visible()
    visit(page, "Replay")
    PlayerPage(page).expect_vertices("xy")
    assert {"graph=" in search for search in page.evaluate("seen")} == {True}
    assert page.evaluate("history.length") == before + 2
    page.go_back()
    expect(EditorPage(page).root).to_be_visible()


def test_a_pasted_graph_stays_in_the_menu_of_every_tab(app, page):
    page.goto(app)
    player = PlayerPage(page)
    paste_graph(page, "x y\ny z")
    player.expect_vertices("xyz")
    choose(page, "Graph", "The bull")
    player.expect_vertices("abcde")
    expect(page.locator(".gallai-aside")).to_contain_text("its nose")
    choose_algorithm(page, "bfs")
    expect(page.locator(".gallai-aside")).to_contain_text("An undirected graph of 5")
    set_order(page, "d b")
    player.expect_vertices("dbace")
    visit(page, "Draw")
    editor = EditorPage(page)
    expect(page.locator(".gallai-aside")).to_have_text("")
    for _ in range(3):
        editor.click("a")
        editor.press("Twin")
        editor.settle()
    wait_for_link(page, lambda link: len(link.document.graph) == 8)
    stored = "Object.keys(localStorage).filter(key => key.includes('recent-graphs/')).length"
    assert page.evaluate(stored) == 3, "The drawing's drafts are one entry."

    with page.context.expect_page() as opened:
        page.evaluate("address => void open(address, '', 'noopener')", app)
    other = opened.value
    choose(other, "Graph", "Yours: x–y, y–z")
    PlayerPage(other).expect_vertices("xyz")
    paste_graph(other, "p q")
    wait_for_edges(other, ["pq"])
    other.close()
    page.evaluate("dispatchEvent(new Event('focus'))")
    choose(page, "Graph", "Yours: p–q")
    wait_for_edges(page, ["pq"])
    visit(page, "Replay")
    choose(page, "Graph", "Yours: The bull, reordered")
    player.expect_vertices("dbace")


@pytest.mark.parametrize("dialog", ["Your graph", "Options"])
def test_a_graph_from_another_tab_does_not_close_a_dialog(app, page, dialog):
    page.goto(app)
    PlayerPage(page)
    with page.context.expect_page() as opened:
        page.evaluate("address => void open(address, '', 'noopener')", app)
    paste_graph(opened.value, "p q")
    wait_for_edges(opened.value, ["pq"])
    opened.value.close()

    press(page, dialog)
    field = page.get_by_role("dialog").get_by_role("textbox").first
    field.fill("7 6")
    page.evaluate("dispatchEvent(new Event('focus'))")
    # Long enough for a rerun to have closed it.
    page.wait_for_timeout(600)
    expect(field).to_have_value("7 6")

    page.keyboard.press("Escape")
    expect(field).to_have_count(0)
    page.evaluate("dispatchEvent(new Event('focus'))")
    choose(page, "Graph", "Yours: p–q")
    wait_for_edges(page, ["pq"])


def test_stored_graphs_of_the_first_version_open_and_a_damaged_one_is_named(app, page):
    page.goto(f"{app}/_stcore/health")
    items = json.loads((FIXTURES / "recent-graphs-v1.json").read_text(encoding="utf-8"))
    items["gallai.2.recent-graphs/bad"] = {"label": "Cut", "code": "2.eNo", "time": 1}
    page.evaluate(
        "items => { for (const key in items) localStorage[key] = JSON.stringify(items[key]) }",
        items,
    )
    page.goto(app)
    choose(page, "Graph", "Yours: x–y")
    PlayerPage(page).expect_vertices("xyz")
    choose(page, "Graph", "Yours: Cut")
    expect(page.get_by_text("copy of that graph is damaged")).to_be_visible()
    wait_for_edges(page, ["xy", "yz"])


def test_marks_survive_a_reload_and_every_algorithm_gets_the_graph_that_is_meant(app, page):
    page.goto(app)
    player = PlayerPage(page)
    paste_graph(page, "a->b, a->c, a->d, b->a, b->c, c->d")
    player.expect_vertices("abcd")
    visit(page, "Complemented lists")
    page.get_by_role("radio", name="Arcs in").click()
    page.get_by_title("Complement c").click()
    expect(page.get_by_test_id("board")).to_contain_text("¬ in")
    reload(page)
    expect(page.get_by_test_id("board")).to_contain_text("The arcs into c are turned over")
    expect(page.get_by_role("radio", name="Arcs in")).to_be_checked()
    press(page, "Search it")
    player.expect_vertices("abcd")
    choose_algorithm(page, "scc")
    wait_for_link(page, lambda link: link.algorithm == "scc")
    wait_for_edges(page, ["ab", "ac", "ad", "ba", "bc", "cd"])
    reload(page)
    assert PlayerPage(page).result().count("(") == 3
    assert player.evaluate("p => p.trace.options") == {"inward": [2]}


def test_the_dialog_reads_that_file_in_that_way(app, page):
    page.goto(app)
    player, dialog = PlayerPage(page), page.get_by_role("dialog")

    def upload(name, content):
        press(page, "Your graph")
        file = {"name": name, "mimeType": "text/plain", "buffer": content}
        dialog.locator("input[type=file]").set_input_files(file)

    def use():
        settle(page)
        press(page, "Use this graph")
        expect(dialog).to_have_count(0)

    paste_graph(page, "old paste")
    player.expect_vertices(["old", "paste"])
    upload("mine.txt", b"p q\nq r\nr r\n")
    expect(dialog.get_by_role("status").filter(has_text="self-loop")).to_be_visible()
    use()
    wait_for_edges(page, ["pq", "qr"])
    press(page, "Your graph")
    dialog.get_by_role("combobox", name="Direction").click()
    page.get_by_role("option", name="Directed", exact=True).click()
    expect(dialog).to_contain_text("mine.txt: A directed graph of 3")
    use()
    wait_for_link(page, lambda link: link.document.graph.directed)
    player.expect_vertices("pqr")

    upload("many.g6", b"A_\nBw\nC~\n")
    expect(dialog).to_contain_text("Graph 1 of 3")
    press(page, "Next")
    expect(dialog).to_contain_text("An undirected graph of 3 vertices")
    assert "--index" not in dialog.inner_text()
    use()
    press(page, "Your graph")
    dialog.get_by_role("spinbutton").fill("3")
    use()
    wait_for_link(page, lambda link: link.document.title == "many.g6, graph 3")
    player.expect_vertices("0123")

    for save, edge in [(xlsx, "uv"), (ods, "st")]:
        upload(name := f"table.{save.__name__}", save(Edges=[["Source", "Target"], [*edge]]))
        expect(dialog).to_contain_text(f"{name}: A")
        use()
        player.expect_vertices(edge)


def test_the_choices_of_four_pages_travel_in_one_link(app, page):
    page.goto(f"{app}/stacks")
    field = page.get_by_role("textbox", name="Operations")
    field.fill("push a b; cpush d")
    field.press("Enter")
    wait_for_link(page, lambda link: "stacks" in link.pages)
    visit(page, "Two runs side by side")
    difference = page.get_by_test_id("difference")
    choose(page, "Right algorithm", gallai._core.ALGORITHMS["naive"].title)
    expect(difference).to_contain_text("Step 1. The runs part at their first move")
    set_order(page, "h")
    wait_for_link(page, lambda link: "order" in link.pages["side_by_side"].get("left", {}))
    press(page, "Your trace")
    page.locator("input[type=file]").set_input_files(
        {"name": "bad.jsonl", "mimeType": "text/plain", "buffer": b"nonsense"}
    )
    expect(page.get_by_role("alert")).to_contain_text("bad.jsonl")
    page.keyboard.press("Escape")
    press(page, "Dismiss")
    expect(page.get_by_role("alert")).to_have_count(0)
    visit(page, "Debug your code")
    answer = page.get_by_role("textbox", name="Your answer")
    answer.fill("series(a b)")
    press(page, "Check")
    wait_for_link(page, lambda link: "debug" in link.pages)
    visit(page, "Compare speeds")
    choose(page, "Time budget", "60 s")
    wait_for_link(page, lambda link: "compare" in link.pages)
    page.get_by_role("slider").last.press("End")
    wait_for_link(page, lambda link: "sizes" in link.pages["compare"])

    reload(page)
    expect(page.get_by_test_id("stSlider").get_by_role("slider").last).to_have_attribute(
        "aria-valuetext", "65,536"
    )
    expect(page.get_by_role("combobox", name="Time budget")).to_have_value("60 s")
    visit(page, "Two runs side by side")
    expect(difference).to_contain_text("The runs part at their first move")
    expect(page.get_by_test_id("player").first).to_contain_text("order: h, a, b")
    visit(page, "Complement stacks")
    expect(field).to_have_value("push a b; cpush d")
    visit(page, "Debug your code")
    expect(answer).to_have_value("series(a b)")


def test_a_link_names_its_step_by_line_and_visit_and_so_does_a_saved_page(app, page, tmp_path):
    steps = gallai.trace("fracture", gallai.read_graph("bull")).steps
    name = f"{steps[4].line} {[step.line for step in steps[:5]].count(steps[4].line)}"
    old = link_to(samples()["bull"], "fracture", step=4, base=app).replace("graph=2.", "graph=1.")
    page.goto(old)
    PlayerPage(page).expect_step(4)
    wait_for_link(page, lambda link: link.at == name)
    page.goto(page.url.replace("step=4", "step=1"))
    player = PlayerPage(page)
    player.expect_step(4)
    for step in (5, 6):
        player.seek(step)
        press(page, "Save")
        expect(page.get_by_role("button", name="Copy link")).to_be_visible()
        settle(page)
        with page.expect_download() as saved:
            press(page, "one offline page")
        page.keyboard.press("Escape")
        expect(page.get_by_test_id("stPopoverBody")).to_have_count(0)
    saved.value.save_as(tmp_path / "saved.html")
    page.goto((tmp_path / "saved.html").as_uri())
    PlayerPage(page).expect_step(6)


def test_edits_made_while_the_server_is_down_arrive_and_no_click_is_lost(server, page):
    page.goto(f"{server.address}/draw")
    editor = EditorPage(page)
    editor.text.fill("a b\nb c\nc d")
    wait_for_edges(page, ["ab", "bc", "cd"])
    editor.settle()
    server.stop(page)
    editor.click("a", "d")
    editor.press("Complement")
    server.start(page)
    editor.expect_tree("parallel(series(a c) series(b d))")
    wait_for_edges(page, ["ac", "bd"])

    visit(page, "Modules of this graph")
    field = page.get_by_role("textbox", name="Select by name")
    field.fill("{a, b}")
    field.press("Enter")
    server.stop(page)
    press(page, "Add edge a–b")
    server.start(page)
    wait_for_edges(page, ["ab", "ac", "bd"])

    visit(page, "Replay")
    player = PlayerPage(page)
    player.seek(3)
    server.stop(page)
    server.start(page)
    player.expect_step(3)
    choose(page, "Graph", "The bull")
    player.expect_vertices("abcde")
    choose(page, "Graph", "Yours: A drawing, 4")
    wait_for_edges(page, ["ac", "bd"])


def test_typing_keeps_directed_on_and_a_click_just_after_tidy_counts(app, page):
    page.goto(f"{app}/draw")
    editor = EditorPage(page)
    editor.press("New")
    editor.press("Directed")
    editor.settle()
    editor.text.fill("a b")
    editor.expect_tree("linear(a b)")
    editor.root.evaluate(
        """({ editor }) => {
            editor.act({ kind: "tidy" });
            editor.edit({ ...editor.drawing, edges: [[1, 0]] });
            editor.act({ kind: "twin", vertex: "a", adjacent: false });
        }"""
    )
    editor.expect_tree("linear(b parallel(a a'))")


@pytest.mark.sweep
@pytest.mark.parametrize(("seed", "length"), [(1, 10), (2, 30), (3, 30)])
def test_a_random_walk_never_loses_or_changes_the_graph(server, page, seed, length):
    """The model is a set of edges on a to e. Each move starts and ends in the editor."""
    random, names = Random(seed), "abcde"
    pairs = {u + v for u in names for v in names if u < v}
    edges = {"ab", "bc", "cd", "de"}
    page.goto(f"{server.address}/draw")
    editor = EditorPage(page)
    paste_graph(page, "\n".join(" ".join(edge) for edge in sorted(edges)))
    editor.expect_tree("prime(a b c d e)")

    def edit():
        pair = random.choice(sorted(pairs))
        editor.click(*pair)
        edges.symmetric_difference_update({pair})

    def complement():
        editor.press("Complement")
        edges.symmetric_difference_update(pairs)

    def navigate():
        title = random.choice(
            [
                "Replay",
                "Gallery",
                "Modules of this graph",
                "Complemented lists",
                "Two runs side by side",
            ]
        )
        visit(page, title)
        expect(editor.root).to_have_count(0)
        page.wait_for_url(lambda url: "/draw" not in url, wait_until="commit")
        wait_for_edges(page, edges)
        if random.random() < 0.5:
            reload(page)
        visit(page, "Draw")

    def look_at_a_sample():
        settle(page)
        mine = page.get_by_role("combobox", name="Graph").input_value()
        choose(page, "Graph", "worked example")
        wait_for_link(page, lambda link: len(link.document.graph) == 7)
        if random.random() < 0.5:
            reload(page)
        choose(page, "Graph", mine)

    def disconnect():
        server.stop(page)
        edit()
        server.start(page)

    kinds = [edit, complement, navigate, look_at_a_sample, lambda: reload(page), disconnect]
    moves = kinds + random.choices(kinds, [6, 2, 3, 2, 2, 1], k=length - len(kinds))
    random.shuffle(moves)
    for move in moves:
        move()
        wait_for_edges(page, edges)
        expect(editor.root).to_contain_text(f"5 vertices and {len(edges)} edge")
        editor.settle()
        drawing = editor.drawing
        drawn = gallai._core.IndexedGraph.from_edges(drawing["vertices"], drawing["edges"])
        assert edges_of(drawn) == edges
