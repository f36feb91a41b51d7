"""What the player and the lessons keep in the browser: across reloads, tabs and releases."""

import json
from dataclasses import replace

import networkx as nx
import pytest
from playwright.sync_api import expect

import gallai
from gallai.lessons.course import course
from gallai.lessons.reading import read_lesson
from gallai.lessons.site import lesson_html, write_site
from gallai.web.assets import module_source
from tests.browser.conftest import no_faults
from tests.browser.test_drawer import add_breakpoint
from tests.browser.test_lessons import press
from tests.support.graphs import FIXTURES
from tests.support.player import PlayerPage

OWN = (FIXTURES / "lesson-v1.toml").read_text(encoding="utf-8")
ORIGIN = "http://127.0.0.1:1"
"""Never dialled: the browser's requests are answered from a folder."""


def with_a_new_story(lesson):
    """As a later release might have it: a block more, and other captions and step numbers."""
    blocks = json.loads(json.dumps(lesson.blocks))
    for block in blocks:
        if block["kind"] == "replay":
            trace, settings = block["trace"], block["settings"]
            trace["steps"].insert(1, {**trace["steps"][0], "line": "new", "changes": []})
            for step in trace["steps"]:
                step["caption"] += " Reworded."
            for question in trace["questions"]:
                question["step"] += 1
            settings["bookmarks"] = [[k + (k > 0), note] for k, note in settings["bookmarks"]]
    if lesson.title in ("The tree", "Fractures and parentheses"):
        blocks.insert(0, {"kind": "prose", "text": "A new opening."})
    return replace(lesson, blocks=blocks)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("kept")
    lessons = {**course(), "own": read_lesson(OWN)}
    namesake = read_lesson(OWN.replace("Is `a b` a module?", "Is `b a` a module?"))
    write_site(folder, {**lessons, "namesake": namesake})
    (folder / "alone.html").write_text(lesson_html(namesake), encoding="utf-8")
    later = {name: with_a_new_story(lessons[name]) for name in ("tree", "fractures", "own")}
    write_site(folder / "later", later)
    return folder


@pytest.fixture
def page(browser):
    """In a context that takes more tabs."""
    with browser.new_context(viewport={"width": 1280, "height": 720}) as context:
        opened = context.new_page()
        with no_faults(opened):
            yield opened


@pytest.fixture
def visit(page, site):
    page.context.route(
        f"{ORIGIN}/**",
        lambda route: route.fulfill(path=site / route.request.url[len(ORIGIN) + 1 :]),
    )

    def go(name, tab=page):
        tab.goto(f"{ORIGIN}/{name}.html")
        expect(tab.locator("h1")).to_be_visible()
        return tab

    return go


@pytest.fixture(scope="module")
def trace():
    return gallai.trace("fracture", gallai.read_graph("first-example"))


def store(page, fixture):
    kept = json.loads((FIXTURES / fixture).read_bytes())
    page.evaluate(
        "kept => Object.assign(localStorage, kept)", {k: json.dumps(v) for k, v in kept.items()}
    )


def score(page):
    return page.get_by_test_id("lesson-score")


def notes(page, k=0):
    return dict(page.get_by_test_id("player").nth(k).evaluate("e => [...e.player.bookmarks]"))


def mark(page, step, note, k=0):
    root = page.get_by_test_id("player").nth(k)
    root.evaluate("(e, step) => e.player.seek(step)", step)
    root.press("b")
    page.get_by_label("Note for this step").fill(note)
    page.keyboard.press("Enter")


def answer_the_next(page, number):
    """Rightly, in the page's last replay."""
    root = page.get_by_test_id("player").last
    root.get_by_test_id("last").press("Enter")
    expect(root.get_by_test_id("question")).to_contain_text(f"Question {number} of")
    question = root.evaluate("(e, k) => e.player.trace.questions[k]", number - 1)
    answer = question["answers"][0]
    for index in [answer[0], answer[-1]] if question["shape"] == "stretch" else answer:
        root.get_by_test_id("question").get_by_role("option").nth(index).click()
    if question["shape"] != "one":
        root.get_by_test_id("check").dblclick()
    expect(root.get_by_test_id("feedback")).to_contain_text("Right.")


def test_each_bookmark_keeps_its_own_note(replay, page, trace):
    player = replay(trace)
    mark(page, 5, "First note")
    player.seek(10)
    player.press("b")
    page.keyboard.type("Second note")
    expect(page.get_by_label("Note for step 5")).to_have_value("First note")
    expect(page.get_by_label("Note for step 10")).to_have_value("Second note")


def test_a_lessons_replay_resumes_at_the_next_question(page, visit):
    visit("tree")
    root, weak, count = (page.locator(".lesson-question").nth(k) for k in range(3))
    press(root, "Series")
    press(weak, "a", "h", "Check")
    count.get_by_role("button", name="5").click()
    answer_the_next(page, 1)
    answer_the_next(page, 2)
    step = PlayerPage(page).step
    page.reload()
    PlayerPage(page).expect_step(step + 1)
    answer_the_next(page, 3)
    expect(score(page)).to_contain_text("6 of 6 right")
    press(page, "Continue")
    page.get_by_role("button", name="Again", exact=True).press("Enter")
    PlayerPage(page).root.get_by_test_id("last").press("Enter")
    page.get_by_test_id("reveal").click()
    visit("later/tree")
    expect(score(page)).to_contain_text("6 of 6 right")


def test_two_tabs_keep_each_others_answers_and_notes(page, visit):
    visit("own")
    other = visit("own", page.context.new_page())
    press(page, "<i>Yes</i>")
    press(other.locator(".lesson-question").last, "a", "b", "Check")
    mark(page, 0, "Here")
    mark(other, 2, "There")
    for tab in (page, other, visit("own", page.context.new_page())):
        expect(score(tab)).to_contain_text("2 of 3")
        expect(tab.locator("[data-bookmark]")).to_have_count(4)
        assert notes(tab).items() >= {0: "Here", 2: "There"}.items()


def test_two_lessons_with_one_title_have_two_records(page, visit):
    press(visit("own"), "<i>Yes</i>")
    for name in ("namesake", "alone"):
        expect(score(visit(name))).to_contain_text("0 of 3")
        press(page, "No", "Start again")
    expect(score(visit("own"))).to_contain_text("1 of 3")
    expect(visit("index").get_by_role("link", name="Started")).to_have_attribute("href", "own.html")


def test_the_predict_score_outlasts_the_page_and_a_double_click_skips_nothing(replay, page, trace):
    replay(trace).press("q")
    for number in (1, 2, 3):
        answer_the_next(page, number)
    replay(trace).press("q")
    expect(page.get_by_test_id("score")).to_contain_text("3 of 3 right so far")
    answer_the_next(page, 4)


def test_breakpoints_outlast_a_change_of_starting_order(replay, page, trace):
    replay(trace).press("d", ".")
    add_breakpoint(page, "a vertex", Vertex="b")
    add_breakpoint(page, "the separation of two vertices", Vertex="b", Other_vertex="c")
    page.locator(".listing [data-line]:visible").first.click()
    listed = page.locator(".breakpoint-list span")
    words = listed.all_text_contents()
    assert len(words) == 3
    graph = nx.empty_graph(trace.vertices[::-1])
    graph.add_edges_from(gallai.read_graph("first-example").edges)
    replay(gallai.trace("fracture", graph)).press("d", ".")
    expect(listed).to_have_text(words)
    expect(page.locator("[data-breakpoint]")).to_have_count(1)
    page.get_by_role("button", name="Remove: Vertex b").click()
    replay(trace).press("d", ".")
    expect(listed).to_have_text(words[:2])


@pytest.mark.parametrize("fault", ["full", "blocked"])
def test_work_goes_on_when_the_browser_refuses_to_store_it(page, visit, fault):
    if fault == "blocked":
        page.add_init_script(
            """for (const store of ["localStorage", "sessionStorage"])
                 Object.defineProperty(window, store, {get() { throw new Error("Blocked"); }});"""
        )
    visit("own")
    if fault == "full":
        page.evaluate(
            """() => { for (let size = 1 << 23; size; size >>= 1)
                 try { localStorage.x = (localStorage.x ?? "") + "x".repeat(size); } catch {} }"""
        )
    press(page, "<i>Yes</i>")
    mark(page, 2, "Mine")
    page.keyboard.press("b")
    expect(page.get_by_role("dialog")).to_contain_text("full or blocked")
    if fault == "full":
        page.reload()
    expect(score(page)).to_contain_text("1 of 3")
    assert notes(page)[2] == "Mine"


@pytest.mark.parametrize("edition", ["", "later/"])
def test_what_version_1_kept_of_the_course_opens_whole(page, visit, edition):
    store(visit(f"{edition}index"), "storage-v1-course.json")
    expect(visit(f"{edition}index").get_by_role("link", name="Started")).to_have_count(1)
    visit(f"{edition}tree").locator(".lesson-question").last.get_by_role("button", name="5").click()
    expect(page.get_by_test_id("reply").nth(1)).to_contain_text("Right.")
    answer_the_next(page, 3)
    expect(score(page)).to_contain_text("5 of 6 right")
    press(page, "Start again")
    expect(score(visit(f"{edition}tree"))).to_contain_text("0 of 6")

    given = dict(course()["fractures"].blocks[3]["settings"]["bookmarks"]).values()
    kept = notes(visit(f"{edition}fractures")).values()
    assert set(kept) - set(given) == {"Reworded by me", "Mine"}
    assert len(set(given) - set(kept)) == 2


@pytest.mark.parametrize("fixture", ["storage-v1-own.json", "storage-v2.json"])
def test_what_was_kept_of_a_lecturers_lesson_outlasts_a_new_story(page, visit, fixture):
    store(visit("index"), fixture)
    expect(score(visit("later/own"))).to_contain_text("Your score: 1 of 3")
    expect(page.get_by_test_id("reply").first).to_contain_text("Right. Both see c.")
    assert sorted(note[:13] for note in notes(page).values()) == ["", "Mine", "The first cut"]


def test_the_course_still_has_every_question_and_replay_that_version_1_knew(page, visit):
    """One that is reworded or replaced needs its new id in web/lessons/version-1.json."""
    visit("index")
    recorded = json.loads(module_source("lessons/version-1.json"))
    for title, old in recorded.items():
        heirs = [it for it in course().values() if (it.formerly or it.title) == title]
        ids = page.evaluate(
            """async json =>
                 JSON.parse(json).flatMap((await loadModule('lessons/progress.js')).blockIds)""",
            json.dumps([heir.blocks for heir in heirs]),
        )
        assert {*old["blocks"], *old["bookmarks"]} - {""} <= set(ids), title


def test_answers_follow_their_questions_into_the_lessons_that_one_was_split_into(page, visit):
    title = "A tour of linear time"
    edition = json.loads(module_source("lessons/version-1.json"))[title]["edition"]
    answers = {
        1: {"asked": 1, "right": 1, "settled": [1, 2, 8]},
        4: {"asked": 1, "right": 1, "settled": [0]},
    }
    visit("index").evaluate(
        """async ([title, old]) => {
             const { keyFor } = await loadModule("shared/storage.js");
             localStorage[`gallai.1.progress.${keyFor(title)}`] = old;
           }""",
        [
            title,
            json.dumps(
                {
                    "edition": edition,
                    "answers": answers,
                    "score": {"asked": 2, "right": 2, "total": 2},
                }
            ),
        ],
    )
    expect(score(visit("linear-time"))).to_contain_text("tried 1 of 2")
    press(page, "Start again")
    expect(score(visit("p4-tree"))).to_contain_text("tried 0 of 2")
    expect(visit("orient-linear").get_by_test_id("reply").last).to_contain_text("Right. 2²⁰")
