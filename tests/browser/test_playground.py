"""The playground, under a sub-path of a plain file server, with every other host blocked.

Starting Python takes seconds, so most tests share one tab, and each brings its own graph.
"""

import json
import re
from contextlib import contextmanager
from itertools import combinations
from random import Random
from urllib.parse import urlsplit

import openpyxl
import pytest
from playwright.sync_api import expect

from gallai._core import ALGORITHMS, GallaiError
from gallai.boards import reply_to
from gallai.formats import read_document
from gallai.inputs.generators import GENERATORS, generate_document
from gallai.inputs.samples import samples
from gallai.lessons.course import course
from gallai.lessons.site import publish
from gallai.playground.building import site_with_playground
from gallai.playground.runtime import runtime_files
from scripts.browser import projector_page
from scripts.playground import installed_runtime, served
from tests.support.graphs import FIXTURES
from tests.support.player import PlayerPage, paste_graph

PATH = "~lecturer/week 3"
BULL = "p q\nq r\nr p\nq s\nr t"


@pytest.fixture(scope="module")
def runtime():
    return runtime_files(installed_runtime() or pytest.skip("The playground's runtime needs npm."))


@pytest.fixture(scope="module")
def files(runtime):
    return site_with_playground({"fractures": course()["fractures"]}, None, runtime)


@pytest.fixture(scope="module")
def root(files, tmp_path_factory):
    folder = tmp_path_factory.mktemp("host")
    publish(folder / PATH, files)
    return folder


@pytest.fixture(scope="module")
def site(root):
    with served(root) as address:
        yield f"{address}/{PATH}"


@contextmanager
def visit(browser, site):
    """A new visitor's tab. A script error, or a request to another host, fails the test."""
    page, faults = projector_page(browser), []
    page.set_default_timeout(90_000)
    page.on("pageerror", lambda error: faults.append(error.stack))
    elsewhere = re.compile(rf"^https?://(?!{re.escape(urlsplit(site).netloc)}/)")
    page.context.route(elsewhere, lambda route: (faults.append(route.request.url), route.abort()))
    try:
        yield page
    finally:
        page.context.close()
    assert not faults


@pytest.fixture(scope="module")
def shared_tab(browser, site):
    with visit(browser, site) as page:
        page.goto(f"{site}/playground.html")
        yield page


@pytest.fixture
def tab(shared_tab):
    if shared_tab.get_by_role("dialog").count():
        shared_tab.keyboard.press("Escape")
    turn_to(shared_tab, "Replay")
    return shared_tab


def settle(page):
    page.wait_for_selector("body:not(:has(dialog)) [data-testid=showing][aria-busy=false]")


def turn_to(page, title):
    page.get_by_role("link", name=title, exact=True).click()
    expect(page.get_by_role("link", name=title, exact=True)).to_have_attribute(
        "aria-current", "page"
    )
    settle(page)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def paste(page, text):
    paste_graph(page, text)
    settle(page)


def upload(page, path):
    press(page, "Your graph")
    page.locator("dialog input[type=file]").set_input_files(path)
    press(page, "Use this graph")
    settle(page)


def choose(page, algorithm):
    page.get_by_test_id("algorithm").dispatch_event("click")
    page.locator(f"[data-algorithm='{algorithm}']").dispatch_event("click")
    settle(page)


def trace_in(page):
    return json.loads(PlayerPage(page).evaluate("player => JSON.stringify(player.trace)"))


def graph_in(page):
    return page.get_by_test_id("playground").evaluate("root => root.playground.workspace.graph")


def follow(page, address):
    """Open a link in the Python that is running, as loading the page would in a new one."""
    parts = urlsplit(address)
    page.get_by_test_id("playground").evaluate(
        """async ({playground}, rest) => {
            history.replaceState(null, "", rest);
            await playground.workspace.followAddress();
            await playground.show();
        }""",
        f"?{parts.query}#{parts.fragment}",
    )


def never_finish(page, job):
    """Keep the running Python busy for ever, once it is given this job."""
    (worker,) = page.workers
    worker.evaluate(
        """job => {
            const serve = onmessage;
            onmessage = (message) => {
                while (message.data.name === job);
                serve(message);
            };
        }""",
        job,
    )


def shared_link(page):
    press(page, "Share")
    link = page.get_by_role("textbox", name="Link").input_value()
    page.keyboard.press("Escape")
    return link


def the_apps_trace(text, algorithm):
    request = {"graph": read_document(text, host="app"), "algorithm": algorithm}
    return json.loads(reply_to("replay", request).view)


def layout_aside(trace):
    return trace | {"graph": trace["graph"] | {"positions": None}}


ONE_OF_EACH_SUBJECT = ["scc", "partition", "fracture", "orient-linear", "dimension-two"]
THE_OTHERS = [name for name in ALGORITHMS if name not in ONE_OF_EACH_SUBJECT]


@pytest.mark.parametrize(
    "names", [ONE_OF_EACH_SUBJECT, pytest.param(THE_OTHERS, marks=pytest.mark.sweep)]
)
def test_every_algorithm_gives_the_apps_trace_on_a_graph_that_is_no_sample(tab, names):
    order = Random(17).sample(range(11), 11)
    pairs = [(u, v) for u, v in combinations(range(11), 2) if order[u] > order[v]]
    texts = [
        "\n".join(f"v{u} {joint} v{v}" for u, v in edges)
        for joint, edges in [
            ("->", [*pairs[::2], (10, 0), (7, 2)]),
            ("->", pairs),
            ("--", pairs),
        ]
    ]
    waiting = list(names)
    for text in texts:
        assert all(read_document(text).graph != sample.graph for sample in samples().values())
        paste(tab, text)
        for algorithm in list(waiting):
            try:
                expected = the_apps_trace(text, algorithm)
            except GallaiError:
                continue
            choose(tab, algorithm)
            assert layout_aside(trace_in(tab)) == layout_aside(expected), algorithm
            waiting.remove(algorithm)
    assert waiting == []


def test_bad_input_gets_the_apps_messages_and_names_stay_text(tab):
    for text in ('{"nodes": [', "graph { a -- "):
        with pytest.raises(GallaiError) as refusal:
            read_document(text, host="app")
        paste_graph(tab, text)
        expect(tab.get_by_role("dialog").get_by_role("alert")).to_have_text(str(refusal.value))
    paste_graph(tab, "p tw 5001 0")
    expect(tab.get_by_role("dialog")).to_contain_text("the limit is 5,000")
    paste(tab, text := '"<b>x</b>" -> y')
    choose(tab, "fracture")
    with pytest.raises(GallaiError) as refusal:
        the_apps_trace(text, "fracture")
    expect(tab.get_by_test_id("word")).to_have_text(str(refusal.value))
    press(tab, "Open a sample that suits this algorithm")
    PlayerPage(tab)


def test_options_predict_bookmarks_and_saving(tab, page, tmp_path):
    paste(tab, BULL)
    choose(tab, "fracture")
    press(tab, "Options")
    tab.get_by_label("Starting order").fill("nobody")
    press(tab, "Apply")
    expect(tab.get_by_role("dialog").get_by_role("alert")).to_contain_text("nobody")
    tab.get_by_label("Starting order").fill("t")
    tab.get_by_label("Centres").fill("s")
    press(tab, "Apply")
    settle(tab)
    trace = trace_in(tab)
    assert (trace["graph"]["vertices"], trace["options"]) == (list("tpqrs"), {"centres": [4]})

    PlayerPage(tab).press("ArrowRight", "b", "x", "Enter", "q", "End")
    expect(tab.locator(".card.question")).to_be_visible()
    assert list(PlayerPage(tab).evaluate("player => [...player.bookmarks]")) == [[1, "x"]]
    PlayerPage(tab).press("q")
    PlayerPage(tab).seek(5)

    press(tab, "Share")
    saved = {}
    for name in (
        "One offline page",
        "The trace, as JSON",
        "The tree, as DOT",
        "Download the graph",
    ):
        with tab.expect_download() as download:
            press(tab, name)
        saved[name] = tmp_path / download.value.suggested_filename
        download.value.save_as(saved[name])
    assert json.loads(saved["The trace, as JSON"].read_bytes()) == trace
    assert "prime" in saved["The tree, as DOT"].read_text()
    assert read_document(saved["Download the graph"].read_bytes()).graph.labels == list("tpqrs")
    page.goto(saved["One offline page"].as_uri())
    assert trace_in(page) == trace
    PlayerPage(page).expect_step(5)


def test_every_format_and_generator_works_without_the_apps_libraries(tab, tmp_path):
    def ask(name, request):
        asking = "({playground}, words) => playground.python.ask(...words)"
        return tab.get_by_test_id("playground").evaluate(asking, [name, request])

    paste(tab, BULL)
    page_data = tab.get_by_test_id("playground").evaluate(
        "({playground: p}) => [p.workspace.now.state, p.catalogue.outputs]"
    )
    state, outputs = page_data
    before = {"state": state, "recent": []}
    for format, _ in outputs:
        text = ask("graph file", {"graph": state["graph"], "format": format})["text"]
        action = {"kind": "read", "name": "", "text": text, "index": 1}
        action |= {"format": None, "directed": None}
        assert "5 vertices and 5 edges" in ask("workspace", before | {"action": action})["summary"]
    for name in GENERATORS:
        action = {"kind": "generate", "name": name, "values": {}, "seed": 3}
        edges = ask("workspace", before | {"action": action})["state"]["graph"]["edges"]
        assert list(map(tuple, edges)) == generate_document(name, seed=3).graph.edges(), name

    book = openpyxl.Workbook()
    for row in [("source", "target"), ("ann", "bob"), ("bob", "cy")]:
        book.active.append(row)
    book.save(tmp_path / "class.xlsx")
    upload(tab, tmp_path / "class.xlsx")
    assert graph_in(tab)["vertices"] == ["ann", "bob", "cy"]


def test_a_graph_is_generated_picked_and_found_again(tab):
    press(tab, "Generate")
    press(tab, "Next seed")
    press(tab, "Use this graph")
    settle(tab)
    assert graph_in(tab)["title"].endswith("seed 2")
    menu = tab.get_by_role("combobox", name="Graph")
    own = menu.input_value()
    menu.select_option("sample first-example")
    settle(tab)
    assert graph_in(tab)["title"] == samples()["first-example"].title
    menu.select_option(own)
    settle(tab)
    assert graph_in(tab)["title"].endswith("seed 2")
    turn_to(tab, "Gallery")
    tab.get_by_role("button", name="naive").first.click()
    expect(tab.get_by_test_id("algorithm")).to_have_text(ALGORITHMS["naive"].title)


def test_a_graph_is_drawn_explored_classified_and_checked(tab):
    paste(tab, "a b\nb c\nc d\nd a")
    turn_to(tab, "Draw")
    tab.get_by_role("button", name="Complement", exact=True).click()
    expect(tab.get_by_test_id("editor")).to_contain_text("parallel(series(a c) series(b d))")

    turn_to(tab, "Modules")
    tab.get_by_role("button", name="Complement", exact=True).click()
    expect(tab.get_by_test_id("aside")).to_contain_text("4 edges")
    tab.get_by_role("button", name=re.compile("Undo")).click()
    expect(tab.get_by_test_id("aside")).to_contain_text("2 edges")

    turn_to(tab, "Check")
    for kind, answer, verdict in [
        ("tree", "parallel(series(a b) series(c d))", "Wrong"),
        ("orientation", "a -> c, d -> b", "Right"),
    ]:
        tab.get_by_label("Kind of answer").select_option(kind)
        settle(tab)
        tab.get_by_label("Your answer").fill(answer)
        press(tab, "Check")
        settle(tab)
        assert trace_in(tab)["algorithm"]["title"].startswith(verdict)

    turn_to(tab, "What is it?")
    cograph = tab.locator("[data-algorithm=cograph]")
    expect(cograph).to_have_attribute("data-verdict", "yes")
    cograph.get_by_role("button", name="Replay").click()
    settle(tab)
    assert trace_in(tab)["algorithm"]["name"] == "cograph"
    tab.go_back()
    expect(cograph).to_be_visible()


def test_costs_a_broken_rule_the_finder_and_practice(tab):
    paste(tab, BULL)
    choose(tab, "fracture")
    PlayerPage(tab).evaluate("player => player.emit('costs', true)")
    assert "costs" in urlsplit(shared_link(tab)).query.rpartition("&")[2]
    PlayerPage(tab).evaluate("player => (player.emit('costs', false), player.emit('break'))")
    expect(tab.get_by_test_id("player")).to_have_count(2)
    turn_to(tab, "Gallery")
    press(tab, "Find me an example")
    tab.get_by_test_id("find").locator("article button").first.click()
    expect(tab.get_by_role("combobox", name="Graph")).to_contain_text("Example found")
    turn_to(tab, "Practice")
    expect(tab.get_by_test_id("practice")).to_be_visible()


def test_a_link_works_in_the_app_and_the_reverse(tab, page, app):
    paste(tab, BULL)
    choose(tab, "skeleton")
    PlayerPage(tab).seek(5)
    page.goto(f"{app}/?{urlsplit(shared_link(tab)).query}")
    PlayerPage(page).expect_step(5)
    assert trace_in(page)["steps"] == trace_in(tab)["steps"]

    paste_graph(page, "u v\nv w\nw x")
    PlayerPage(page).expect_vertices("uvwx")
    PlayerPage(page).seek(3)
    page.wait_for_url(re.compile("step=3"))
    follow(tab, page.url)
    PlayerPage(tab).expect_step(3)
    assert layout_aside(trace_in(tab)) == layout_aside(trace_in(page))


def test_a_lesson_leads_to_the_playground_and_works_from_a_file(tab, page, root):
    page.goto((root / PATH / "fractures.html").as_uri())
    replay = page.locator("[data-block=replay]").first
    steps = replay.locator(".player").evaluate("({player}) => (player.seek(4), player.trace.steps)")
    follow(tab, replay.locator(".way-out a").get_attribute("href"))
    PlayerPage(tab).expect_step(4)
    assert trace_in(tab)["steps"] == steps

    link = page.locator(".lesson-block:has(.lesson-figure) .way-out a").first
    follow(tab, link.get_attribute("href"))
    expect(tab.get_by_test_id("editor")).to_be_visible()
    link.click()
    expect(page.locator("pre")).to_contain_text("python -m http.server")


def test_a_long_job_is_stopped_and_a_large_graph_is_kept(tab, tmp_path):
    edges = (f"{v} {(v * v * k + 7 * k) % 1499}" for v in range(1499) for k in (1, 2))
    (tmp_path / "large.txt").write_text("\n".join(edges))
    upload(tab, tmp_path / "large.txt")
    choose(tab, "fracture")
    expect(tab.get_by_test_id("word")).to_contain_text("You can still have the result")
    press(tab, "Compute the result without a replay")
    expect(tab.get_by_test_id("result")).to_contain_text("prime(")
    # A static host would refuse so long a query.
    address, link, graph = tab.url, shared_link(tab), graph_in(tab)
    assert len(address) < 200 and not urlsplit(link).query

    never_finish(tab, "survey")
    tab.get_by_role("link", name="What is it?").click()
    showing = tab.get_by_test_id("showing")
    expect(showing.get_by_role("status")).to_have_text("Asking every question")
    showing.get_by_role("button", name="Stop").click()
    expect(tab.get_by_test_id("word")).to_have_text("Asking every question was stopped.")
    for way_back in (address, link):
        turn_to(tab, "Draw")
        paste(tab, BULL)
        follow(tab, way_back)
        assert graph_in(tab)["edges"] == graph["edges"]
    paste(tab, BULL)


@pytest.mark.parametrize("degree", [2, 8], ids=["kept as a link", "kept as a file"])
def test_each_address_of_a_large_graph_keeps_its_own_run(tab, tmp_path, degree):
    """Two tabs share the browser's store, and differ only in their addresses."""
    random = Random(degree)
    edges = (f"{v} {random.randrange(1500)}" for v in range(1500) for _ in range(degree))
    (tmp_path / "large.txt").write_text("\n".join(edges))
    upload(tab, tmp_path / "large.txt")
    graph, runs = graph_in(tab), {}
    for algorithm, centres in [
        ("fracture", ["7"]),
        ("fracture", graph["vertices"]),
        ("fracture", []),
        ("bfs", []),
    ]:
        choose(tab, algorithm)
        if algorithm == "fracture":
            press(tab, "Options")
            tab.get_by_label("Centres").fill(" ".join(centres))
            press(tab, "Apply")
            settle(tab)
        assert len(tab.url) < 300
        runs[tab.url] = algorithm, centres
    assert len(runs) == 4
    for address, run in runs.items():
        follow(tab, address)
        state = tab.get_by_test_id("playground").evaluate("e => e.playground.workspace.now.state")
        assert (state["algorithm"], state["options"].get("centres") or []) == run
        assert state["graph"]["edges"] == graph["edges"]
    paste(tab, BULL)


def test_large_graphs_that_the_first_version_kept_open(tab):
    """One was kept as its link's query, and one as a file. Small graphs stand in for them."""
    items = json.loads((FIXTURES / "large-graphs-v1.json").read_text(encoding="utf-8"))
    tab.evaluate(
        "items => { for (const key in items) localStorage[key] = JSON.stringify(items[key]) }",
        items,
    )
    for key, vertices in zip(items, ["klmn", "ghi"], strict=True):
        follow(tab, f"?graph=too-large&algorithm=skeleton&kept={key.partition('/')[2]}")
        assert trace_in(tab)["graph"]["vertices"] == list(vertices)
        assert trace_in(tab)["algorithm"]["name"] == "skeleton"
        assert graph_in(tab)["edges"] == [[v, v + 1] for v in range(len(vertices) - 1)]


def test_on_plain_http_a_link_is_copied_and_a_failed_download_is_tried_again(browser, root):
    site, is_down = "http://classroom.test", [True]

    def answer(route):
        path = urlsplit(route.request.url).path
        if "interpreter" in path and is_down:
            return route.abort()
        return route.fulfill(path=root / PATH / path[1:])

    with visit(browser, site) as page:
        page.route(f"{site}/**", answer)
        page.goto(f"{site}/playground.html")
        assert not page.evaluate("isSecureContext")
        expect(page.locator("header .progress")).to_contain_text("The download failed")
        PlayerPage(page).press("ArrowRight")
        PlayerPage(page).expect_step(1)
        press(page, "Share")
        press(page, "Copy link")
        expect(page.get_by_role("button", name="Copied")).to_be_visible()
        page.keyboard.press("Escape")
        press(page, "Your graph")
        page.keyboard.press("ControlOrMeta+v")
        expect(page.get_by_role("dialog").locator("textarea")).to_have_value(page.url)

        is_down.clear()
        page.get_by_role("dialog").get_by_role("button", name="Try again").click()
        page.wait_for_selector("[data-python=starting], [data-python=ready]")


def test_the_site_works_offline_and_a_rebuild_replaces_it(browser, files, runtime, tab, tmp_path):
    paste(tab, BULL)
    choose(tab, "fracture")
    PlayerPage(tab).seek(6)
    query = urlsplit(shared_link(tab)).query
    publish(tmp_path / PATH, files)

    def cached(page, other_than=None):
        """The name of the one cache, once its worker is in charge."""
        return page.evaluate(
            """async old => {
                for (let k = 0; k < 900; k++) {
                    await new Promise((resolve) => setTimeout(resolve, 50));
                    const [name, other] = await caches.keys();
                    if (navigator.serviceWorker.controller && name !== old && !other) return name;
                }
                throw new Error(`The caches are ${await caches.keys()}`);
            }""",
            other_than,
        )

    server = served(tmp_path)
    site = f"{server.__enter__()}/{PATH}"
    with visit(browser, site) as page:
        try:
            page.goto(f"{site}/")
            first = cached(page)
            publish(
                tmp_path / PATH, site_with_playground({"tree": course()["tree"]}, "New", runtime)
            )
            page.reload()
            expect(page.get_by_role("heading", level=1)).to_have_text("New")
            cached(page, other_than=first)
        finally:
            server.__exit__(None, None, None)
        page.goto(f"{site}/tree.html")
        expect(page.get_by_role("heading", level=1)).to_have_text(course()["tree"].title)
        page.goto(f"{site}/playground.html?{query}")
        settle(page)
        PlayerPage(page).expect_step(6)
        assert trace_in(page)["graph"]["vertices"] == list("pqrst")
