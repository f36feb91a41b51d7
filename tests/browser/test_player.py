"""The player, as an exported page with the network off."""

import json

import networkx as nx
import pytest
from playwright.sync_api import expect

import gallai
from gallai.inputs.samples import samples, suited_samples
from gallai.traces.loading import parse_trace
from gallai.traces.trace import record
from gallai.web.pages import standalone_html
from tests.support.graphs import FIXTURES
from tests.support.player import PlayerPage

ODD_NAMES = ["<b>x</b>", "</script>", "$x$", '"q"', "01", "1", "é漢", "😀"]
SHOWING_EVERY_PANEL = {"fracture", "biconnected", "dfs", "circular-permutation", "linear"}


@pytest.fixture(scope="module")
def trace():
    return record(samples()["first-example"], "fracture")


def first(trace, line):
    return next(i for i, step in enumerate(trace.steps) if step.line == line)


def test_keys_work_without_a_click(replay, trace):
    player = replay(trace)
    last = len(trace.steps) - 1
    assert (player.step, player.last) == (0, last)
    moves = [("ArrowLeft", 0), ("ArrowRight", 1), ("PageDown", 2), ("PageUp", 1), ("End", last)]
    for key, step in [*moves, ("ArrowRight", last), ("ArrowLeft", last - 1), ("Home", 0)]:
        player.press(key)
        assert player.step == step
        assert player.root.get_by_test_id("caption").text_content() == trace.steps[step].caption


def test_space_plays_to_the_end_and_a_clicked_button_does_not_take_it(quick_replay, trace):
    player = quick_replay(trace)
    page = player.page
    page.get_by_test_id("last").click()
    page.get_by_test_id("back").click()
    player.press("ArrowLeft", "ArrowLeft")
    page.get_by_label("Speed").select_option("16")
    player.press("Space")
    player.expect_step(player.last)
    expect(page.get_by_test_id("play")).to_have_attribute("aria-label", "Play (Space)")


def test_coarse_steps_phases_the_scrubber_and_go_to(quick_replay, trace):
    player = quick_replay(trace)
    page = player.page
    player.press("Shift+ArrowRight", "Shift+ArrowRight")
    assert player.step == first(trace, "pivot")
    page.get_by_label("How far one move goes").select_option("phase")
    page.get_by_test_id("forward").click()
    assert player.step == first(trace, "outer")
    page.get_by_label("Go to step").fill("12")
    player.press("Enter")
    assert player.step == 12
    box = page.get_by_role("slider").bounding_box()
    page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    page.mouse.down()
    assert abs(player.step - player.last / 2) <= 1, "the scrubber is live before the button is up"


def test_stepping_over_and_out_of_calls(quick_replay):
    nested = record(samples()["threshold"], "naive")
    depths = [step.depth for step in nested.steps]
    player = quick_replay(nested)
    player.seek(depths.index(1) - 1)
    player.press("o")
    assert player.step == depths.index(0, depths.index(1))
    player.seek(depths.index(2))
    player.press("u")
    assert player.step == next(i for i in range(depths.index(2), len(depths)) if depths[i] < 2)


@pytest.mark.parametrize(
    "name",
    [
        pytest.param(name, marks=() if name in SHOWING_EVERY_PANEL else pytest.mark.sweep)
        for name in gallai.list_algorithms()
    ],
)
def test_the_replay_agrees_with_state_at_and_fits_the_screen(quick_replay, name):
    trace = record(samples()[suited_samples(name)[0]], name)
    player = quick_replay(trace)
    last = player.last
    for step in (0, last, last // 2, last // 2 + 1, last // 3):
        player.seek(min(step, last))
        assert player.evaluate("p => p.timeline.snapshot()") == trace.state_at(min(step, last))
    faults = player.evaluate(
        """(player, steps) => steps.filter(step => {
            player.seek(step);
            const caption = player.root.querySelector(".caption");
            const cutOff = caption.scrollHeight > caption.clientHeight + 4;
            return cutOff || player.root.querySelector(".fault:not([hidden])");
        })""",
        list({step.line: i for i, step in enumerate(trace.steps)}.values()),
    )
    assert faults == []
    assert player.page.evaluate("document.documentElement.scrollHeight") <= 720
    assert player.result() == str(trace.result)


def test_tiles_and_brackets_show_the_worked_example(quick_replay):
    trace = record(samples()["thesis-example"], "fracture")
    player = quick_replay(trace)
    player.seek(first(trace, "node"))
    shown = player.root.locator("[data-kind=row] :is(.tile:not(.node), .bracket)").evaluate_all(
        """things => things
            .sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
            .map(e => ({open: "(", close: ")"})[e.dataset.side] ?? e.lastChild.textContent)"""
    )
    assert "".join(shown) == "(((12)34((5)(6))7))"


def test_dragging_and_zoom_survive_stepping(quick_replay, trace):
    player = quick_replay(trace)
    page = player.page
    start = player.vertex_spots()
    x, y = start[0]
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 60, y - 40, steps=6)
    page.mouse.up()
    page.wait_for_timeout(100)
    dragged = player.vertex_spots()
    assert dragged[0][0] > x + 30
    assert dragged[1:] == start[1:]
    page.mouse.wheel(0, -200)
    expect(page.locator("[data-kind=graph]").get_by_role("button", name="Fit")).to_be_visible()
    zoomed = player.vertex_spots()
    assert zoomed != dragged
    for key in ("ArrowRight", "End", "Home"):
        player.press(key)
        assert player.vertex_spots() == zoomed


def test_pointing_lights_vertices_in_every_panel(quick_replay, trace):
    player = quick_replay(trace)
    page = player.page
    player.seek(first(trace, "refine"))
    c = trace.vertices.index("c")
    page.mouse.move(*player.vertex_spots()[c])
    for place in ("[data-kind=row]", "[data-kind=lists]", ".caption"):
        expect(page.locator(f"{place} [data-lit]")).to_have_attribute("data-vertex", str(c))
    player.press("End")
    page.locator(".tile.node[data-kind=series]").hover()
    assert sorted(player.evaluate("p => [...p.lit].map(v => p.graph.names[v])")) == ["b", "d"]


def test_the_matrix_follows_the_permutation(quick_replay, trace):
    player = quick_replay(trace)
    player.page.get_by_role("button", name="Matrix").click()
    player.press("End")
    order = trace.state_at(-1)["row"]["order"]
    shown = player.evaluate("p => p.stage.slots.find(s => s.panel.matrix).panel.matrix.order")
    assert shown == [order[str(position)] for position in range(len(order))]
    expect(player.page.get_by_role("img", name="Adjacency matrix")).to_be_visible()


def test_motion_themes_and_announcements(replay, trace, page):
    player = replay(trace)
    expect(page.get_by_test_id("caption")).to_have_attribute("aria-live", "polite")
    moving = "p => { p.seek(0, false); p.root.offsetWidth; p.seek(2); return p.root.getAnimations({subtree: true}).length }"  # noqa: E501
    assert player.evaluate(moving) == 0
    page.emulate_media(reduced_motion="no-preference", color_scheme="dark")
    assert player.evaluate(moving) > 0
    expect(player.root).to_have_attribute("data-theme", "dark")
    page.get_by_test_id("theme").click()
    expect(player.root).to_have_attribute("data-theme", "light")


def test_about_names_the_departures_and_full_screen_opens(replay, trace, page):
    player = replay(trace)
    page.get_by_test_id("about").click()
    expect(page.get_by_role("dialog")).to_contain_text("Read literally, Algorithm 3.1")
    listed = " ".join(page.locator(".keys dt").all_text_contents()).lower().split()
    bound = player.evaluate("player => [...player.keys.keys()].filter(key => key.length === 1)")
    assert {key for key in listed if len(key) == 1} - set("←→") == set(bound) - set(" ?")
    player.press("Escape", "f")
    page.wait_for_function("document.fullscreenElement?.dataset.testid === 'player'")


def test_a_key_works_at_once_after_a_dialog_closes(quick_replay, trace):
    player = quick_replay(trace)
    player.press("?")
    player.evaluate(
        """player => {
            const inside = player.root.querySelector("dialog button");
            inside.closest("dialog").close();
            inside.dispatchEvent(new KeyboardEvent("keydown", {key: "End", bubbles: true}));
        }"""
    )
    assert player.step == player.last


def test_names_stay_text(quick_replay):
    trace = gallai.trace("fracture", nx.path_graph(ODD_NAMES))
    player = quick_replay(trace)
    step = first(trace, "permutation")
    player.seek(step)
    assert player.page.get_by_test_id("caption").text_content() == trace.steps[step].caption
    assert sorted(player.page.locator(".caption .chip").all_text_contents()) == sorted(ODD_NAMES)
    tiles = player.page.locator("[data-kind=row] .tile > text").all_text_contents()
    assert sorted(tiles) == sorted(ODD_NAMES)
    assert player.page.locator(".stage b:text-is('x'), .caption b").count() == 0


def test_a_shortened_name_keeps_its_whole_number(quick_replay):
    player = quick_replay(
        gallai.trace("fracture", nx.path_graph([f"station_{k}" for k in range(95, 107)]))
    )
    tiles = player.page.locator("[data-kind=row] .tile > text").all_text_contents()
    assert [text.partition("…")[2] for text in tiles] == [str(k) for k in range(95, 107)]


@pytest.mark.parametrize("n", [0, 1, 2])
def test_tiny_graphs_replay(quick_replay, n):
    trace = gallai.trace("fracture", nx.path_graph(n))
    player = quick_replay(trace)
    assert player.result() == str(trace.result)
    assert player.page.locator(".fault:visible").count() == 0


def test_a_stored_trace_of_version_1_replays(replay):
    player = replay(gallai.load_trace(FIXTURES / "trace-v1.json"))
    assert player.result() == "prime(parallel(series(1 2) 3 4) 5 6 7)"


def test_a_panel_of_an_unknown_kind_is_named_and_the_rest_play(quick_replay, trace):
    data = json.loads(trace.to_json())
    data["panels"].append({"id": "x", "kind": "hologram", "title": "New", "place": "side"})
    player = quick_replay(parse_trace(json.dumps(data)))
    expect(player.page.get_by_text("no panel of the kind “hologram”")).to_be_visible()
    assert player.result() == str(trace.result)


def test_a_page_opens_on_the_visit_that_it_was_saved_at(page):
    trace = gallai.trace("fracture", gallai.read_graph("first-example"))
    lines = [step.line for step in trace.steps]
    at = f"{lines[9]} {lines[:10].count(lines[9])}"
    page.set_content(standalone_html(trace.to_json(), "", at))
    PlayerPage(page).expect_step(9)


def test_panels_and_a_long_note_fit_their_room(replay, page):
    def spills(selector):
        return page.locator(selector).evaluate_all(
            """all => all.map(e => Math.max(
                e.scrollHeight - e.clientHeight, e.scrollWidth - e.clientWidth) > 1)"""
        )

    page.set_viewport_size({"width": 1280, "height": 610})
    player = replay(record(samples()["complement-of-a-path"], "scc"))
    player.evaluate("p => p.bookmarks.set(12, 'A long note. '.repeat(23)) && p.emit('bookmarks')")
    player.evaluate("p => (p.seek(12, false), p.stage.refit())")
    assert spills(".stacks, .note-bar .words") == [False, False]
    page.set_viewport_size({"width": 800, "height": 600})
    replay(record(samples()["complement-of-a-path"], "bfs"))
    assert set(spills(".lane b")) == {False}


def test_a_long_row_draws_all_that_is_in_view_wherever_it_is_scrolled(quick_replay):
    trace = gallai.trace("fracture", nx.path_graph(150))
    player = quick_replay(trace)
    page = player.page
    row = page.locator("[data-panel=row] .scroller")
    # The vertices in view from left to right, and whether tiles fill the panel's width.
    in_view = """async (row, share) => {
        if (share !== null) row.scrollLeft = share * (row.scrollWidth - row.clientWidth);
        for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame);
        const { left, right } = row.getBoundingClientRect();
        const tiles = [...row.querySelectorAll(".tile[data-vertex]")]
            .map((tile) => [tile.getBoundingClientRect().x, Number(tile.dataset.vertex)])
            .filter(([x]) => x > left && x < right)
            .sort(([a], [b]) => a - b);
        return [tiles.map(([, v]) => v), tiles[0][0] - left < 60 && right - tiles.at(-1)[0] < 60];
    }"""
    step = first(trace, "pivot") + 40
    player.root.evaluate("(root, step) => root.player.seek(step)", step)
    shown = trace.state_at(step)["row"]["order"]
    order = [shown[str(position)] for position in range(150)]
    seen = set()
    for share in [None, 1, *(k / 12 for k in range(12)), 0]:
        vertices, is_filled = row.evaluate(in_view, share)
        start = order.index(vertices[0])
        assert is_filled and vertices == order[start : start + len(vertices)]
        assert row.locator(".tile").count() < 75
        seen.update(vertices)
    assert len(seen) == 150


def test_a_brace_or_a_stop_stays_on_the_line_of_its_chip(quick_replay, trace):
    player = quick_replay(trace)
    step = max(range(len(trace.steps)), key=lambda k: trace.steps[k].caption.count("{"))
    player.seek(step)
    strays = player.root.get_by_test_id("caption").evaluate(
        """text => {
            // As in an exercise's report. A browser may break the line on either side of a block.
            for (const chip of text.querySelectorAll(".chip")) chip.style.display = "inline-block";
            const walker = document.createTreeWalker(text, NodeFilter.SHOW_TEXT);
            const letters = [];
            while (walker.nextNode()) {
                const node = walker.currentNode;
                for (let k = 0; k < node.length; k++) {
                    const range = new Range();
                    range.setStart(node, k);
                    range.setEnd(node, k + 1);
                    letters.push(range);
                }
            }
            const top = (k) => letters[k].getBoundingClientRect().top;
            const strays = [];
            for (let width = 150; width < 700; width += 3) {
                text.style.width = `${width}px`;
                for (let k = 1; k < letters.length; k++) {
                    const joined = `${letters[k - 1]}` === "{" || "},.".includes(`${letters[k]}`);
                    if (joined && top(k) > top(k - 1) + 12) strays.push(width);
                }
            }
            return strays;
        }"""
    )
    assert "{" in trace.steps[step].caption and strays == []


def test_a_scrolling_row_follows_the_tree_node_in_focus(quick_replay):
    player = quick_replay(gallai.trace("fracture", nx.gnm_random_graph(40, 120, seed=1)))
    in_view = player.evaluate(
        """player => player.trace.steps.flatMap(({ line, focus }, step) => {
            const target = Object.values(focus).flat().find((t) => `${t}`.includes("/node/"));
            if (!target || !["node", "module", "non-module"].includes(line)) return [];
            player.seek(step, false);
            const room = player.root.querySelector(".scroller[data-large]").getBoundingClientRect();
            const node = player.root.querySelector(`[data-target="${target}"]`);
            const { left, right } = node?.getBoundingClientRect() ?? {};
            return [left >= room.left && right <= room.right];
        })"""
    )
    assert len(in_view) > 20 and all(in_view)


def test_the_graph_is_painted_alike_however_a_step_is_reached(quick_replay, trace):
    """The edges that are kept as pixels must follow each change, and show through no mark."""
    closure = record(samples()[suited_samples("closure")[0]], "closure")
    for replayed in (trace, closure):
        worst = quick_replay(replayed).evaluate(
            """async player => {
                const { painterOf } = await loadModule("shared/drawing/painters.js");
                let worst = 0;
                for (let step = 0; step <= Math.min(40, player.timeline.last); step++) {
                    player.seek(step, false);
                    if (step === 20) player.setTheme("dark");
                    await new Promise(requestAnimationFrame);
                    for (const element of player.root.querySelectorAll(".graph-canvas")) {
                        const shown = element.querySelector("canvas");
                        const { width, height } = shown;
                        const [kept, fresh] = [0, 1].map(() => {
                            const context = new OffscreenCanvas(width, height).getContext("2d");
                            context.fillStyle = player.palette.card;
                            context.fillRect(0, 0, width, height);
                            return context;
                        });
                        kept.drawImage(shown, 0, 0);
                        painterOf(element)(fresh, Path2D);
                        const [a, b] = [kept, fresh].map(c => c.getImageData(0, 0, width, height));
                        for (let k = 0; k < a.data.length; k++)
                            worst = Math.max(worst, Math.abs(a.data[k] - b.data[k]));
                    }
                }
                return worst;
            }"""
        )
        assert worst < 48


def test_the_closure_s_new_arcs_have_a_look_and_a_legend_of_their_own(quick_replay):
    trace = gallai.trace("closure", nx.DiGraph(["ac", "bc", "bd", "ce", "df", "cf", "eg"]))
    player = quick_replay(trace)
    player.seek(first(trace, "close"))
    assert "new arc" in trace.steps[player.step].caption
    assert player.evaluate("player => player.focus.pairs") == []
    entries = player.root.locator(".legend li")
    assert entries.all_inner_texts() == ["new arc of the closure"]
    expect(entries.locator("path")).to_have_class("edge dotted")

    # Older traces also have the arcs in focus, which hides their lasting colour.
    player.evaluate(
        """player => {
            const marks = [...player.timeline.table("merged", "edge")].filter(([, e]) => e.role);
            const accepted = marks.map(([key]) => key.split(",").map(Number));
            const instead = { focus: { accepted }, legend: { accepted: "new arc" } };
            player.showInstead(player.timeline.index, instead);
        }"""
    )
    assert entries.all_inner_texts() == ["new arc"]
