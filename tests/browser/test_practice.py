"""Each kind of exercise by clicks: in the app with its judge, and on a static page without one."""

import json

import pytest
from playwright.sync_api import expect

from algorithms.exercises import KINDS, Task
from gallai.web.pages import html_page, inline_code
from tests.support.exercises import ExercisePage
from tests.support.graphs import FIXTURES

STORED = json.loads((FIXTURES / "exercises-v1.json").read_text(encoding="utf-8"))
ENTRY = "exercises/exercise.js"


def stored(kind, level):
    tasks = (each["task"] for each in STORED)
    return Task.from_json(next(t for t in tasks if (t["kind"], t["level"]) == (kind, level)))


def practise(page, app, task, moves=()):
    """Open the page as a visitor who left this task in hand, in the storage of version 2."""
    kept = {
        "at": {"kind": task.kind, "level": task.level},
        f"work.{task.kind}.{task.level}": {"task": task.to_json(), "moves": moves},
    }
    page.goto(f"{app}/_stcore/health")
    page.evaluate(
        "kept => kept.forEach(([k, v]) => (localStorage[`gallai.2.practice/${k}`] = v))",
        [[key, json.dumps(value)] for key, value in kept.items()],
    )
    page.goto(f"{app}/practice")
    exercise = ExercisePage(page)
    exercise.settle()
    return exercise


@pytest.mark.parametrize("kinds", [["tree", "stack"], pytest.param(KINDS, marks=pytest.mark.sweep)])
def test_each_kind_is_done_by_clicks_and_progress_is_kept(page, app, kinds):
    page.goto(f"{app}/practice")
    exercise = ExercisePage(page)
    for kind in kinds:
        page.get_by_role("button", name=KINDS[kind].title).click()
        expect(exercise.root).to_have_attribute("data-exercise", kind)
        exercise.make(*Task.from_json(exercise.read("options.task")).solution())
        expect(exercise.sign).to_have_text("100%")
    finished = exercise.read("options.task")
    exercise.press("Another one")
    expect(exercise.sign).to_be_hidden()
    exercise.settle()
    assert exercise.read("options.task") != finished
    page.reload()
    expect(exercise.root).to_have_attribute("data-exercise", "stack")
    expect(page.get_by_role("button", name="Level 1")).to_have_attribute("title", "Your best: 100%")


def test_a_witness_a_hint_a_reload_the_score_and_the_replay(page, app):
    task = stored("tree", 2)
    first, second, *rest = task.solution()
    exercise = practise(page, app, task)
    pairs = ({"type": "series", "vertices": ["a", v]} for v in "bcdef")
    wrong = next(move for move in pairs if "splitter" in task.verdict([move])["marks"])
    exercise.make(wrong)
    expect(exercise.remark).to_have_text(task.verdict([wrong])["text"])
    graph = exercise.root.locator(".graph-side")
    expect(graph.locator('.tile[data-role="splitter"]')).to_have_count(1)
    expect(graph.locator('.edge.dashed[data-role="rejected"]')).to_have_count(1)
    nodes = exercise.root.locator("[data-node]")
    expect(nodes).to_have_count(0)

    page.keyboard.press("Escape")
    exercise.press("Hint")
    expect(exercise.remark).to_have_text(task.hint([])["idea"]["text"])
    expect(nodes).to_have_count(0)
    exercise.press("Show the move")
    expect(nodes).to_have_count(1)

    page.reload()
    exercise.settle()
    expect(nodes).to_have_count(1)
    page.keyboard.type("".join(second["vertices"]))
    page.keyboard.press(str(1 + ["series", "parallel", "prime"].index(second["type"])))
    expect(nodes).to_have_count(2)
    page.keyboard.press("Control+z")
    expect(nodes).to_have_count(1)
    exercise.make(second, *rest)
    expect(exercise.sign).to_have_text("63%")
    expect(exercise.remark).to_contain_text("1 wrong move and 1 move shown to you")

    exercise.press("Model solution")
    for k, sentence in enumerate(task.explanation(), 1):
        expect(exercise.remark).to_have_text(sentence)
        expect(nodes).to_have_count(min(k, 4))
        page.keyboard.press("ArrowRight")
    assert exercise.read("work.moves")[:4] == [wrong, "undo", "reveal", first]
    exercise.press("Close")
    expect(exercise.sign).to_have_text("63%")


def test_a_forcing_chain_and_a_look_at_the_solution(page, app):
    task = stored("orient", 3)
    *chain, last = task.solution()
    exercise = practise(page, app, task, chain)
    exercise.press("Model solution")
    exercise.press("Close")
    exercise.make(last)
    expect(exercise.remark).to_contain_text("No transitive orientation exists")
    expect(exercise.remark).to_contain_text("1 move shown to you")


@pytest.fixture(scope="module")
def static_page(tmp_path_factory):
    path = tmp_path_factory.mktemp("exercise") / "exercise.html"
    head = '<meta name="viewport" content="width=device-width">' + inline_code(ENTRY)
    path.write_text(html_page("", head, "<main></main>"), encoding="utf-8")
    return path.as_uri()


def without_a_judge(page, task):
    page.evaluate(
        """async ([entry, task]) => {
            const { Exercise } = await loadModule(entry);
            window.life?.abort();
            const { signal } = (window.life = new AbortController());
            const onChange = (moves) => (window.moves = moves);
            new Exercise(document.querySelector("main"), { task, signal, onChange, theme: "dark" });
        }""",
        [ENTRY, task.to_json()],
    )
    return ExercisePage(page)


def test_without_a_judge_wrong_moves_stand_and_nothing_is_said(page, static_page):
    page.goto(static_page)
    for kind in KINDS:
        each = next(e for e in STORED if (e["task"]["kind"], e["task"]["level"]) == (kind, 1))
        slipped = each["attempts"][1]
        exercise = without_a_judge(page, Task.from_json(each["task"]))
        exercise.make(*slipped["moves"])
        assert page.evaluate("moves") == slipped["moves"] and 0 < slipped["score"] < 1
        expect(exercise.remark).to_contain_text("Nothing is marked here")
        expect(exercise.root.get_by_role("button", name="Hint")).to_have_count(0)
        exercise.press("Undo")
        assert page.evaluate("moves") == slipped["moves"][:-1]


def test_without_a_judge_earlier_moves_can_be_changed(page, static_page):
    page.goto(static_page)
    exercise = without_a_judge(page, stored("tree", 1))
    exercise.make(*({"type": "prime", "vertices": list(each)} for each in ("ab", "cd")))
    exercise.make({"type": "series", "vertices": ["a", "b"]})
    exercise.root.locator('[data-node="c d"]').click()
    exercise.press("Ungroup")
    exercise.pick("b", "c")
    expect(exercise.root.get_by_role("button", name="Series", exact=True)).to_be_disabled()
    assert page.evaluate("moves") == [{"type": "series", "vertices": ["a", "b"]}]

    task = stored("orient", 1)
    exercise = without_a_judge(page, task)
    one, other = task.solution()[:2]
    exercise.vertex(one[0]).drag_to(exercise.vertex(one[1]))
    exercise.make(other, one[::-1])
    assert page.evaluate("moves") == [one[::-1], other]
    exercise.make(other)
    assert page.evaluate("moves") == [one[::-1]]


def test_edges_are_tapped_on_a_phone(browser, static_page):
    task = stored("orient", 2)
    with browser.new_context(viewport={"width": 360, "height": 740}, has_touch=True) as phone:
        page = phone.new_page()
        page.goto(static_page)
        exercise = without_a_judge(page, task)
        for arc in task.solution():
            ends = [exercise.vertex(v).bounding_box() for v in arc]
            x, y = (0.38 * ends[0][axis] + 0.62 * ends[1][axis] + 16 for axis in "xy")
            page.touchscreen.tap(x, y)
        assert page.evaluate("moves") == task.solution()
        assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_a_second_tab_follows_and_damaged_work_is_replaced(page, app):
    task = stored("construct", 1)
    exercise = practise(page, app, task)
    with page.expect_popup() as opened:
        page.evaluate("void window.open('/_stcore/health')")
    other = opened.value
    other.wait_for_load_state()
    work = json.dumps({"task": task.to_json(), "moves": task.solution()})
    other.evaluate("work => (localStorage['gallai.2.practice/work.construct.1'] = work)", work)
    expect(exercise.sign).to_have_text("100%")
    other.evaluate("localStorage['gallai.2.practice/work.construct.2'] = '{\"task\": 7}'")
    other.close()
    page.get_by_role("button", name="Level 2").click()
    expect(exercise.root.locator('[data-kind="prime"]')).to_have_count(1)
