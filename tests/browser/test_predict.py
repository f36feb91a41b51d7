"""Predict and the glossary, in an exported page's code, with the network off."""

import networkx as nx
import pytest
from playwright.sync_api import expect

import gallai
from gallai.inputs.samples import samples
from gallai.traces.trace import record
from tests.gallai.web.glossary import look_up
from tests.support.graphs import FIXTURES


@pytest.fixture(scope="module")
def trace():
    return record(samples()["first-example"], "fracture")


def start(replay, trace):
    player = replay(trace)
    player.evaluate("player => player.on('score', score => (window.score = score))")
    player.page.get_by_role("button", name="Predict").click()
    return player


def options(page):
    return page.get_by_test_id("question").get_by_role("option")


def to_take(question, answer):
    return [answer[0], answer[-1]] if question.shape == "stretch" else answer


def test_a_wrong_answer_gets_its_reason_and_another_try_and_any_valid_one_counts(
    quick_replay, trace
):
    player, question = start(quick_replay, trace), trace.questions[0]
    page = player.page
    assert question.solution == "b, d, f, g, h; or c"
    player.press("End")
    spots, feedback = player.vertex_spots(), page.get_by_test_id("feedback")
    for name, reason in (
        ("b", "Something is missing. e is adjacent to d."),
        ("c", "Too many. e is adjacent to b."),
    ):
        page.mouse.click(*spots[trace.vertices.index(name)])
        page.get_by_role("button", name="Check").click()
        expect(feedback).to_contain_text(reason)
    assert page.evaluate("score") == {"asked": 1, "right": 0, "total": len(trace.questions)}

    page.locator(f'[data-panel=row] .tile[data-vertex="{trace.vertices.index("a")}"]').click()
    expect(feedback).to_contain_text("not one of the choices")
    page.locator(f'[data-panel=row] .tile[data-vertex="{trace.vertices.index("b")}"]').click()
    player.press("Enter")
    expect(feedback).to_contain_text(f"Right. {question.explanation}")
    assert page.evaluate("score.right") == 0
    page.get_by_role("button", name="Continue").click()
    expect(page.get_by_test_id("caption")).to_have_text(trace.steps[question.step].caption)
    expect(page.get_by_test_id("question")).to_have_count(0)


def test_the_keyboard_alone_leads_to_a_full_score(quick_replay, trace):
    player = quick_replay(trace)
    page = player.page
    player.press("q")
    for question in trace.questions:
        player.press("End")
        at = -1
        for index in to_take(question, question.answers[-1]):
            player.press(*["ArrowRight"] * (index - at), "Space")
            at = index
        player.press(*["Enter"] * (1 if question.shape == "one" else 2))
        assert player.step == question.step
    total = len(trace.questions)
    assert player.result() == str(trace.result)
    expect(page.get_by_test_id("score")).to_contain_text(f"Your score: {total} of {total} right")
    page.get_by_role("button", name="Again").click()
    player.press("End")
    assert player.step == trace.questions[0].step - 1


def test_no_way_forward_passes_a_question_and_the_step_before_is_put_away(quick_replay, trace):
    player, question = start(quick_replay, trace), trace.questions[0]
    page = player.page
    for _ in range(question.step - 1):
        player.press("ArrowRight")
    before = trace.steps[question.step - 1].caption
    expect(page.get_by_test_id("caption")).to_have_text(before)
    for move in (
        lambda: player.press("ArrowRight"),
        lambda: page.get_by_role("slider", name="Step").fill(str(player.last)),
        lambda: page.get_by_test_id("last").click(),
        lambda: page.get_by_test_id("play").click(),
    ):
        move()
        expect(page.get_by_test_id("prompt")).to_have_text(question.prompt.text)
        assert player.step == question.step - 1
        shown = player.root.inner_text()
        for telling in (
            before,
            trace.steps[question.step].caption,
            "Clean-up",
            "take from",
            "Result",
        ):
            assert telling not in shown
        assert page.locator("[aria-current=step]").count() == 0
        player.press("Escape")
        expect(page.get_by_test_id("caption")).to_have_text(before)
    player.press("q", "End")
    player.expect_step(player.last)


def test_a_clicker_shows_the_answer_and_goes_on(quick_replay, trace):
    player, question = start(quick_replay, trace), trace.questions[0]
    page = player.page
    player.press("End", "PageDown")
    taken = page.get_by_role("option", selected=True).and_(options(page))
    expect(taken).to_have_text(list("bdfgh"))
    assert page.evaluate("[score.asked, score.right]") == [1, 0]
    player.press("PageDown")
    player.expect_step(question.step)


def test_the_address_turns_it_on_and_an_old_trace_says_that_it_has_no_questions(
    replay, trace, page
):
    replay(trace)
    page.goto(f"{page.url}#predict")
    page.reload()
    expect(page.get_by_test_id("score")).to_contain_text(f"{len(trace.questions)} questions")
    page.keyboard.press("q")
    page.wait_for_url("**#at=*&step=0")
    page.keyboard.press("q")
    page.wait_for_url("**#at=*&step=0&predict")
    player = start(replay, gallai.load_trace(FIXTURES / "trace-v1.json"))
    expect(page.get_by_test_id("score")).to_contain_text("No step of this run")
    player.press("End")
    player.expect_step(player.last)


def test_names_stay_text_and_are_never_terms(quick_replay):
    names = ["<b>x</b>", "module", "pivot", "😀 twins", "a splitter"]
    trace = gallai.trace("fracture", nx.path_graph(names))
    player = quick_replay(trace)
    page = player.page
    marked = player.evaluate(
        """player => player.trace.steps.flatMap((_, index) => {
            player.seek(index);
            const terms = [...player.root.querySelectorAll(".term")];
            return terms.map(t => [t.textContent, !!t.closest(".chip")]);
        })"""
    )
    assert marked
    assert all(look_up(text) and not in_name for text, in_name in marked)
    player.press("q", "End")
    question = trace.questions[0]
    expect(page.get_by_test_id("prompt")).to_have_text(question.prompt.text)
    expect(options(page)).to_have_text([choice.label.text for choice in question.choices])
    assert page.get_by_test_id("question").locator("b").count() == 0


def test_a_term_explains_itself_on_hover_and_on_focus(quick_replay, trace):
    player = quick_replay(trace)
    page = player.page
    terms, tip = page.get_by_test_id("caption").locator(".term"), page.locator(".term-tip")
    expect(terms).to_have_text(["module"])
    terms.hover()
    expect(tip).to_contain_text(look_up("module")["meaning"])
    expect(tip).to_be_in_viewport(ratio=1)
    page.mouse.move(600, 100)
    expect(tip).to_have_count(0)
    page.get_by_role("group", name="Caption").focus()
    player.press("Tab")
    expect(tip).to_be_visible()
    player.press("Escape")
    expect(tip).to_have_count(0)


def test_the_address_turns_it_on_at_the_last_step_too(replay, trace, page):
    last = replay(trace).last
    page.goto(f"{page.url}#step={last}&predict")
    page.reload()
    expect(page.get_by_test_id("predict")).to_have_attribute("aria-pressed", "true")
    expect(page.get_by_test_id("score")).to_contain_text(f"{len(trace.questions)} questions")


def test_the_first_tap_on_a_term_explains_it(browser, trace):
    with browser.new_context(has_touch=True) as context:
        page = context.new_page()
        page.set_content(trace.to_html())
        page.get_by_test_id("caption").locator(".term").first.tap()
        page.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))")
        assert page.locator(".term-tip").is_visible()
        page.locator(".algorithm h2").tap()
        expect(page.locator(".term-tip")).to_have_count(0)
