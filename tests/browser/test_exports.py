import io
import re
from itertools import combinations
from xml.etree import ElementTree

import networkx as nx
import pytest
from PIL import Image, ImageChops, ImageFilter
from playwright.sync_api import expect
from pypdf import PdfReader

import gallai
from gallai.web.assets import module_source
from tests.support.awkward import NAMES, awkward_graph

SCENES = [
    ("fracture", "first-example", 0.95),
    ("biconnected", "complemented-chordal", 0.7),
    ("dfs", "complemented-digraph", 0.5),
    ("circular-permutation", "hexagon", 1),
]


def traced(algorithm="fracture", sample="first-example"):
    return gallai.trace(algorithm, gallai.read_graph(sample))


def saved(player, label):
    """Press a button of the Export dialog, and give the file."""
    page = player.page
    if not page.get_by_role("dialog").count():
        page.get_by_test_id("export").click()
    with page.expect_download() as download:
        page.get_by_role("button", name=label, exact=True).click()
    return download.value.path().read_bytes()


def picture_only(player, title):
    player.press("e")
    player.page.get_by_label("What to picture").select_option(label=title)


def show(page, svg):
    page.set_content(f'<body style="margin: 0">{svg.decode().split("?>", 1)[1]}')
    return page.locator("svg")


def svg_texts(content):
    return {e.text: e.attrib for e in ElementTree.fromstring(content).findall(".//{*}text")}


def pages_of(content):
    """The text of each page, without its spaces."""
    return [squeezed(p.extract_text()) for p in PdfReader(io.BytesIO(content), strict=True).pages]


def squeezed(text):
    return "".join(text.split())


def differing_pixels(one, other):
    """Blurring forgives a shift of half a pixel, but not a missing line or letter."""
    images = [Image.open(io.BytesIO(content)).convert("RGB") for content in (one, other)]
    size = min(image.size for image in images)
    soft = [i.resize(size, Image.BOX).filter(ImageFilter.GaussianBlur(1.5)) for i in images]
    return sum(ImageChops.difference(*soft).convert("L").histogram()[48:])


def test_the_scenes_show_every_kind_of_panel():
    known = set(re.findall(r'\["(\w+)", \w+Panel\]', module_source("player/panels/index.js")))
    headers = (traced(algorithm, sample)._header for algorithm, sample, _ in SCENES)
    assert {panel["kind"] for header in headers for panel in header["panels"]} == known


@pytest.mark.parametrize(("algorithm", "sample", "share"), SCENES)
def test_an_svg_looks_like_the_screen(replay, page, algorithm, sample, share):
    player = replay(traced(algorithm, sample))
    player.seek(int(share * player.last))
    if algorithm == "fracture":
        player.press("m")
    # Exports have no buttons, and no figures of equal width.
    page.add_style_tag(content="button { opacity: 0 } * { font-variant: normal !important }")
    box = player.root.locator(".stage").bounding_box()
    screen = page.screenshot(clip=box)
    picture_only(player, "The panels alone")
    show(page, saved(player, "SVG"))
    assert differing_pixels(screen, page.screenshot(clip=box | {"x": 8, "y": 8})) < 20


def test_a_png_looks_like_the_svg_of_its_own_step(replay, page):
    player = replay(traced())
    player.seek(12)
    picture_only(player, "Only “Graph”")
    svg, png = saved(player, "SVG"), saved(player, "PNG")
    player.press("Escape", "Home")
    assert player.step == 0
    picture_only(player, "Only “Graph”")
    another = saved(player, "PNG")
    drawn = show(page, svg).screenshot()
    assert differing_pixels(png, drawn) < 20 < differing_pixels(another, drawn)


def test_pictures_and_slides_follow_a_drag(quick_replay):
    player = quick_replay(traced(sample="bull"))
    page = player.page
    names = player.evaluate("player => player.graph.names")
    spots = player.vertex_spots()
    top = min(range(len(names)), key=lambda v: spots[v][1])
    page.mouse.move(*spots[top])
    page.mouse.down()
    page.mouse.move(spots[top][0], max(y for _, y in spots) + 60, steps=4)
    page.mouse.up()
    player.evaluate("player => player.bookmarks.set(0, '')")
    picture_only(player, "Only “Graph”")
    texts = svg_texts(saved(player, "SVG"))
    assert max(names, key=lambda name: float(texts[name]["y"])) == names[top]

    depths = {}
    slide = PdfReader(io.BytesIO(saved(player, "PDF slides"))).pages[0]
    slide.extract_text(visitor_text=lambda text, _, m, *__: depths.setdefault(text.strip(), m[5]))
    assert max(names, key=depths.get) == names[top]


def test_names_stay_text_in_every_export(replay):
    player = replay(gallai.trace("fracture", awkward_graph()))
    player.evaluate("(player, note) => player.bookmarks.set(0, note)", " ".join(NAMES))
    svg = saved(player, "SVG")
    assert set(NAMES) <= set(svg_texts(svg))
    tags = {element.tag.split("}")[1] for element in ElementTree.fromstring(svg).iter()}
    assert tags <= {"svg", "title", "path", "text", "g", "clipPath"}

    tikz = saved(player, "TikZ").decode()
    assert r"\textless{}b\textgreater{}x\textless{}/b\textgreater{}" in tikz
    assert r"\textbackslash{}alpha\textunderscore{}1 \%\&\#\{\}" in tikz
    assert r"\$x\$" in tikz and r"\'{e}" in tikz
    assert all(line.isascii() or line.startswith("%") for line in tikz.splitlines())

    slides = saved(player, "PDF slides")
    assert PdfReader(io.BytesIO(slides)).outline[0].title == " ".join(NAMES)
    for content in slides, saved(player, "Worksheet"), saved(player, "Answer key"):
        text = "".join(pages_of(content))
        assert [name for name in NAMES if squeezed(name) not in text] == []


def test_slides_hold_the_key_steps_and_leave_the_replay_alone(quick_replay):
    trace = traced(sample="p4")
    player = quick_replay(trace)
    stops = [0]
    while stops[-1] < player.last:
        player.press("Shift+ArrowRight")
        stops.append(player.step)
    player.seek(3)
    pages = pages_of(saved(player, "PDF slides"))
    for text, step in zip(pages, stops, strict=True):
        assert squeezed(trace.steps[step].caption) in text
        assert f"Step{step}of{player.last}" in text
    assert player.step == 3


def test_slides_hold_the_bookmarks_in_order(quick_replay):
    player = quick_replay(traced("dimension-two", "prerequisites"))
    player.seek(player.last)
    expect(player.root).to_contain_text("Click two points")
    player.evaluate("(p, last) => p.bookmarks.set(last, 'Second').set(5, 'First')", player.last)
    first, second = pages_of(saved(player, "PDF slides"))
    assert first.startswith("First") and "Step5of" in first
    assert second.startswith("Second") and f"Step{player.last}of" in second
    assert "Click" not in second


def test_long_names_cover_neither_each_other_nor_a_vertex(replay):
    names = [f"{letter}{'long' * 2}" for letter in "ABCDEFGHIJKLMN"]
    player = replay(gallai.trace("fracture", nx.path_graph(names)))
    picture_only(player, "Only “Graph”")
    texts = show(player.page, saved(player, "SVG")).locator("text")
    drawn = texts.evaluate_all("all => all.map(t => [t.textContent, t.getBoundingClientRect()])")
    # A name is written twice, since its halo comes first.
    boxes = {text: box for text, box in drawn if text[0] in "ABCDEFGHIJKLMN" and text != "Graph"}
    assert {text[0] for text in boxes} == set("ABCDEFGHIJKLMN")
    assert len(set(names) & set(boxes)) >= 10
    for a, b in combinations(boxes.values(), 2):
        across = min(a["right"], b["right"]) - max(a["left"], b["left"])
        down = min(a["bottom"], b["bottom"]) - max(a["top"], b["top"])
        assert across <= 0 or down <= 5


def test_the_worksheet_asks_and_only_the_key_answers(quick_replay):
    trace = traced()
    player = quick_replay(trace)
    sheet, key = ("".join(pages_of(saved(player, name))) for name in ("Worksheet", "Answer key"))
    assert trace.questions
    for question in trace.questions:
        assert squeezed(question.prompt.text) in sheet
        assert squeezed(question.explanation.text) not in sheet
        assert squeezed(f"Answer: {question.solution} {question.explanation}") in key


def test_the_dialog_says_what_a_picture_leaves_out_and_can_be_stopped(replay, page):
    player = replay(gallai.trace("fracture", nx.path_graph(90)))
    downloads = []
    page.on("download", lambda download: downloads.append(download))
    player.press("e")
    status = page.get_by_test_id("export-status")
    expect(status).to_contain_text("holds more than it shows")
    # Each slide is compressed and then read. The second waits there, however fast the machine is.
    status.evaluate(
        """status => {
            const read = Response.prototype.arrayBuffer;
            const released = new Promise((resolve) => (window.release = resolve));
            Response.prototype.arrayBuffer = async function () {
                if (status.textContent.startsWith("Drawing")) await released;
                return read.call(this);
            };
        }"""
    )
    page.get_by_role("button", name="PDF slides").click()
    expect(status).to_contain_text("Drawing 1 of")
    player.press("Escape")
    expect(page.locator("dialog")).to_have_count(0)
    page.evaluate("release()")
    expect(page.locator("dialog, .wings")).to_have_count(0)
    assert not downloads

    player.evaluate("player => player.bookmarks.set(1, '')")
    saved(player, "PDF slides")
    expect(status).to_contain_text("In 1 picture, a panel holds more")


def test_the_pyvis_page_works_offline_and_keeps_names_as_text(page, tmp_path):
    graph = awkward_graph()
    gallai.write_graph(graph, tmp_path / "graph.html")
    page.context.set_offline(True)
    page.goto((tmp_path / "graph.html").as_uri())
    drawn = "Object.values(network.body.nodes).map(n => n.labelModule.lines[0]?.blocks[0].text)"
    page.wait_for_function(f"{drawn}.every(Boolean)")
    assert page.evaluate(drawn) == NAMES
    assert page.evaluate("edges.length") == graph.number_of_edges()


def test_a_slide_shows_a_name_in_backquotes_as_the_player_does(quick_replay):
    player = quick_replay(traced(sample="p4"))
    name = player.evaluate("player => player.graph.names[0]")
    player.evaluate("(player, note) => player.bookmarks.set(0, note)", f"See `{name}`.")
    (text,) = pages_of(saved(player, "PDF slides"))
    assert f"See{name}." in text and "`" not in text
