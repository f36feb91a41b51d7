"""Make the manual's pictures from the product, in docs/pictures.

python scripts/manual_pictures.py
"""

import io
import re
import runpy
import sys
import tempfile
from pathlib import Path

import networkx as nx
from PIL import Image
from playwright.sync_api import Page

sys.path.insert(0, str(Path(__file__).parents[1]))

import gallai
from gallai.exports.replays import step_named
from scripts.browser import ROOT, chromium, projector_page, running_app

FOLDER = ROOT / "docs" / "pictures"
GRAPH = gallai.read_graph("first-example")
TRACE = gallai.trace("fracture", GRAPH)
# The README's animation. Steps are named by line and visit, so a new step does not move them.
FRAMES = (
    *("centre", "around", "pivot", "refine", "refine 2", "refine 3", "permutation"),
    *("left", "left 4", "node 7", "non-module", "recover", "result"),
)
MILLISECONDS = 1700
_SEEDED_RANDOM = "let x = 1; Math.random = () => (x = (x * 48271) % 2147483647) / 2147483647;"


def draw(graph: "nx.Graph[str]", name: str, show: str = "graph", monochrome: bool = False) -> None:
    """A drawing for print, enlarged for a screen and given a ground that a dark page needs."""
    path = FOLDER / f"{name}.svg"
    gallai.figure(graph, path, show=show, monochrome=monochrome)
    svg = path.read_text(encoding="utf-8").replace("<svg ", '<svg style="background: white" ', 1)
    svg = re.sub(r'"([\d.]+)cm"', lambda size: f'"{float(size[1]) * 1.5:.2f}cm"', svg)
    path.write_text(svg, encoding="utf-8")


def draw_example(algorithm: str, sample: str, at: str, name: str) -> None:
    """The sample's graph, and the row at one step of the algorithm's run on it."""
    graph = gallai.read_graph(sample)
    draw(graph, sample)
    gallai.figure(gallai.trace(algorithm, graph), FOLDER / f"{name}.svg", at=at, panel="row")


def drawings() -> None:
    draw(GRAPH, "graph")
    draw(GRAPH, "tree", "tree")
    draw(gallai.read_graph("four-kinds"), "nested-modules", "modules")
    long_claw = nx.parse_adjlist(["a b d f", "b c", "d e", "f g"])
    draw(long_claw, "long-claw", monochrome=True)
    gallai.figure(TRACE, FOLDER / "refinement.svg", at="refine 2", panel="row")
    gallai.figure(TRACE, FOLDER / "fracture-tree.svg", at="non-module", panel="row")
    draw_example("linear", "layers", at="merge", name="layer-trees")
    draw_example("p4-tree", "drivers-and-passengers", at="m1", name="m1-tree")


def shot(page: Page) -> Image.Image:
    page.wait_for_timeout(700)
    return Image.open(io.BytesIO(page.screenshot())).convert("RGB")


def in_few_colours(picture: Image.Image) -> Image.Image:
    return picture.quantize(128, Image.Quantize.MAXCOVERAGE, kmeans=2, dither=Image.Dither.NONE)


def save(page: Page, name: str) -> None:
    in_few_colours(shot(page)).save(FOLDER / f"{name}.png", optimize=True)


def save_animation(frames: list[Image.Image]) -> None:
    """The frames share one palette, so that the file holds only what changes between them."""
    width, height = frames[0].size
    strip = Image.new("RGB", (width, height * len(frames)))
    for i, frame in enumerate(frames):
        strip.paste(frame, (0, i * height))
    strip = in_few_colours(strip)
    first, *rest = (strip.crop((0, y, width, y + height)) for y in range(0, strip.height, height))
    first.save(
        FOLDER / "replay.gif", save_all=True, append_images=rest, duration=MILLISECONDS, loop=0
    )


def seek(page: Page, at: str) -> None:
    player = page.get_by_test_id("player")
    player.evaluate("(root, step) => root.player.seek(step)", step_named(TRACE, at))


def visit(page: Page, address: str) -> None:
    page.goto(address, timeout=120_000)
    page.locator(".gallai").first.wait_for(timeout=120_000)
    page.locator('[data-test-script-state="notRunning"]').wait_for()


def the_replay(page: Page, app: str) -> None:
    visit(page, app)
    frames = []
    for at in FRAMES:
        seek(page, at)
        frames.append(shot(page))
    save_animation(frames)
    seek(page, "refine 2")
    save(page, "replay")
    seek(page, "pivot 4")
    page.keyboard.press("c")
    save(page, "who-pays")
    page.keyboard.press("c")
    seek(page, "start")
    page.keyboard.press("q")
    page.keyboard.press("End")
    save(page, "predict")


def other_pages(page: Page, app: str) -> None:
    visit(page, f"{app}/explore")
    save(page, "explore")
    page.add_init_script(_SEEDED_RANDOM)  # The page draws its exercise at random.
    visit(page, f"{app}/practice")
    page.get_by_role("button", name="Refine the row").click()
    page.locator('[data-exercise="refine"]').wait_for()
    save(page, "practice")


def the_tutorials_bug(page: Page) -> None:
    factorize = runpy.run_path(str(ROOT / "examples" / "factorize.py"))["factorize"]
    finding = gallai.hunt(factorize, "permutation", seconds=120)
    assert finding is not None
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "bug.html")
        finding.trace().save(path)
        page.goto(path.as_uri())
        page.get_by_test_id("player").wait_for()
        page.keyboard.press("i")
        save(page, "broken-invariant")


if __name__ == "__main__":
    drawings()
    with chromium() as browser, running_app() as (address, _):
        the_replay(projector_page(browser), address)
        other_pages(projector_page(browser), address)
        the_tutorials_bug(projector_page(browser))
