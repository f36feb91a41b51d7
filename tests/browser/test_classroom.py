"""What a student's page does when the server goes."""

import psutil
from playwright.sync_api import expect

from scripts.browser import running_app
from tests.support.player import PlayerPage, choose_algorithm


def test_the_code_comes_once_and_a_replay_outlives_the_server(page):
    scripts, pings = [], []
    page.on("request", lambda sent: "/player-" in sent.url and scripts.append(sent.url))
    page.on("requestfailed", lambda sent: "health" in sent.url and pings.append(sent.url))
    page.clock.install()
    with running_app() as (address, process):
        page.goto(address)
        player = PlayerPage(page)
        choose_algorithm(page, "naive")
        expect(player.root).to_contain_text("Gallai")
        assert len(scripts) == 1
        psutil.Process(process).kill()
    # Streamlit would open its dialog after the sixth, and waits longer before each.
    while len(pings) < 7:
        page.clock.fast_forward(1_000)
        page.wait_for_timeout(50)
    expect(page.get_by_role("dialog")).to_have_count(0)
    player.press("ArrowRight", "ArrowRight")
    player.expect_step(2)
    player.root.get_by_test_id("forward").click()
    player.expect_step(3)
