"""A page that waits for the server says so."""

from playwright.sync_api import expect

from tests.support.app import settle, visit
from tests.support.player import PlayerPage

SPINS = """getComputedStyle(document.querySelector("[data-testid=stMain]"), "::after")
    .animationName === "gallai-waiting" """
HOLD_MESSAGES = """() => {
    const [{ send }, held] = [WebSocket.prototype, []];
    WebSocket.prototype.send = function (message) { held.push(() => send.call(this, message)) };
    window.passOne = () => held.shift()();
    window.passAll = () => { WebSocket.prototype.send = send; held.forEach(pass => pass()) };
    window.held = held;
}"""


def test_a_page_spins_until_its_view_is_there(app, page):
    page.goto(app)
    PlayerPage(page)
    settle(page)
    assert not page.evaluate(SPINS)
    page.evaluate(HOLD_MESSAGES)
    visit(page, "Practice")
    page.wait_for_function(SPINS)
    page.wait_for_function("held.length")
    page.evaluate("passOne()")
    expect(page.get_by_text("Making an exercise…")).to_be_visible()
    assert not page.evaluate(SPINS)
    page.evaluate("passAll()")
    expect(page.locator(".exercise")).to_be_visible()
    expect(page.get_by_text("Making an exercise…")).to_have_count(0)
