"""Who pays, Break a rule and Find me an example, as a student meets them."""

import re

import pytest
from playwright.sync_api import expect

import gallai
from gallai._core import ALGORITHMS
from gallai.graphs.document import GraphDocument
from gallai.inputs.samples import samples, suited_samples
from gallai.traces.trace import record
from tests.support.player import PlayerPage

SHOWN = """player => [...player.root.querySelectorAll(".payer-row")].map(row =>
    row.querySelector(".amount")?.textContent ?? row.querySelectorAll("[data-used]").length)"""
SPILLS = """player => {
    const spills = [];
    for (let step = 0; step <= player.timeline.last; step += player.graph.size > 20 ? 97 : 3) {
        player.seek(step, false);
        for (const part of player.root.querySelectorAll(".costs > div"))
            if (part.scrollHeight > part.clientHeight + 2
                || part.scrollWidth > part.clientWidth + 2)
                spills.push([step, part.className]);
        if (!player.stage.costs.fault.hidden) spills.push([step, "fault"]);
    }
    return spills;
}"""


def sample_run(name):
    return record(samples()[suited_samples(name)[0]], name)


def wrong_run(name, mistake):
    [made] = [one for one in ALGORITHMS[name].teaching.mistakes if one.name == mistake]
    return record(GraphDocument(made.witness), name, mistake=mistake)


def test_the_accounts_on_screen_are_those_of_python_forwards_and_backwards(quick_replay):
    trace = sample_run("partition")
    player = quick_replay(trace)
    expect(player.root.get_by_test_id("costs")).to_have_count(0)
    player.root.get_by_role("button", name="Who pays").click()
    forwards = []
    for step in range(player.last + 1):
        player.seek(step)
        forwards.append(player.evaluate(SHOWN))
    assert forwards[-1] == [f"{account.spent} of {account.bound}" for account in trace.costs]
    for step in reversed(range(player.last)):
        player.seek(step)
        assert player.evaluate(SHOWN) == forwards[step]

    step = next(k for k, one in enumerate(trace.steps) if any(c.spent for c in one.charges))
    player.seek(step)
    reason = next(charge.reason for charge in trace.steps[step].charges if charge.spent)
    expect(player.root.locator(".reasons")).to_contain_text(reason)
    for part in ("[data-kind=graph]", ".caption"):
        expect(player.root.locator(part)).to_be_in_viewport(ratio=1)
    player.press("d")
    expect(player.root.get_by_test_id("costs")).to_have_count(0)


def test_used_entries_are_struck_out(quick_replay):
    trace = sample_run("linear")
    player = quick_replay(trace)
    player.evaluate("player => player.showCosts('visits')")
    assert not any(player.evaluate(SHOWN))
    player.press("End")
    assert sum(player.evaluate(SHOWN)) == sum(a.spent for a in trace.costs if a.name == "visits")


@pytest.mark.parametrize("name", ["fracture", "skeleton", "scc", "p4-tree", "orient-linear", "200"])
def test_nothing_spills_out_of_the_panel(quick_replay, name):
    large = name == "200" and gallai.trace("lexbfs", gallai.generate("gnm", n=200, m=600))
    player = quick_replay(large or sample_run(name))
    player.press("c")
    assert player.evaluate(SPILLS) == []
    expect(player.root.locator(".skyline")).to_have_count(int(bool(large)))


def test_a_run_without_accounts_shows_its_bound_and_its_work(quick_replay):
    trace = sample_run("naive")
    player = quick_replay(trace)
    player.press("c", "End")
    expect(player.root.get_by_test_id("costs")).to_contain_text(ALGORITHMS["naive"].bound)
    expect(player.root.locator(".costs .work b")).to_have_text(str(trace.steps[-1].work))


def test_an_overflow_is_plain_and_every_picture_says_wrong(replay, page):
    trace = wrong_run("partition", "larger-half")
    player, overflow = replay(trace), trace._faults()["cost"]
    player.press("c")
    player.seek(overflow - 1)
    expect(page.locator(".total")).not_to_contain_text("Over the bound")
    player.press("ArrowRight")
    page.wait_for_url(re.compile(f"step={overflow}&costs"))
    page.reload()
    expect(page.locator(".total")).to_contain_text("Over the bound")
    player.press("e")
    for subject in ("The panels alone", "Only “Graph”", "Only “Who pays”"):
        page.get_by_label("What to picture").select_option(subject)
        with page.expect_download() as saved:
            page.get_by_role("button", name="SVG", exact=True).click()
        assert "WRONG" in saved.value.suggested_filename
        drawn = saved.value.path().read_text(encoding="utf-8").partition("</title>")[2]
        assert "WRONG" in drawn
        assert ("Over" in drawn) == (subject != "Only “Graph”")


def test_a_rule_is_broken_from_the_replay_and_stays_broken_after_a_reload(app, page):
    page.goto(app)
    page.get_by_role("button", name="Who pays").click()
    page.wait_for_url(re.compile("&costs"))
    page.reload()
    expect(page.get_by_test_id("costs")).to_be_visible()
    page.get_by_role("button", name="Break a rule").click()
    expect(page.locator(".total.over")).to_have_count(1)
    title = ALGORITHMS["fracture"].teaching.mistakes[2].title
    page.get_by_role("button", name=title).click()
    expect(page.get_by_test_id("difference")).to_contain_text("This fails")
    page.get_by_role("button", name="My graph").click()
    expect(page.get_by_role("button", name="My graph")).to_have_attribute("aria-pressed", "true")
    before = page.url
    page.get_by_role("button", name="Wrong run alone").click()
    page.wait_for_url(lambda address: address != before)
    page.reload()
    expect(page.locator(".wrong-run")).to_have_text(f"WRONG on purpose: {title}")
    expect(page.get_by_test_id("predict")).to_have_count(0)
    assert PlayerPage(page).evaluate("player => player.graph.size") == 8
    page.get_by_role("button", name="Save").click()
    with page.expect_download() as saved:
        page.get_by_role("button", name="The wrong run, as one offline page").click()
    assert "<title>WRONG" in saved.value.path().read_text(encoding="utf-8")


def test_the_gallery_knows_synonyms_and_finds_examples(held_app, page):
    page.goto(f"{held_app}/gallery")
    page.get_by_label("Search the samples").fill("dummy")
    expect(page.locator(".sample").first).to_be_visible()
    page.get_by_role("button", name="Find me an example").click()
    view, status = page.get_by_test_id("find"), page.get_by_test_id("find-status")
    for label in ("non-module", "recover"):
        page.locator(f"input[value={label}]").check()
    expect(status).to_contain_text("The first has 5 vertices. No smaller graph will do")

    page.get_by_label("Steps, at least").fill("900")
    page.keyboard.press("Enter")
    expect(status).to_contain_text(re.compile("Searching: [1-9]"))
    page.get_by_role("button", name="Stop", exact=True).last.click()
    expect(status).to_contain_text("Stopped after")
    page.get_by_label("Steps, at least").fill("")
    page.keyboard.press("Enter")
    expect(view).to_have_attribute("data-state", "done")
    page.reload()
    expect(status).to_contain_text("The first has 5 vertices")
    page.locator(".sample .open").nth(1).click()
    lines = PlayerPage(page).evaluate("player => player.trace.steps.map(step => step.line)")
    assert {"non-module", "recover"} <= set(lines)
