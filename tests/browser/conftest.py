from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from gallai.web.assets import packed
from gallai.web.pages import html_page, inline_code
from scripts.browser import chromium, projector_page, running_app
from tests.support.jobs import HELD_APP
from tests.support.player import PlayerPage

PATIENCE = 45_000
expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="session")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="session")
def app():
    """The address of a running app."""
    with running_app() as (address, _):
        yield address


@pytest.fixture
def held_app():
    """The same, for an app whose long jobs last until they are stopped."""
    with running_app(command=HELD_APP) as (address, _):
        yield address


@contextmanager
def no_faults(page):
    """A script error, or a request that leaves this machine, fails the test."""
    faults = []
    local = ("http://127.0.0.1:", "file:", "blob:", "data:", "about:")
    page.set_default_timeout(PATIENCE)
    listeners = {
        "pageerror": lambda error: faults.append(error.stack),
        "request": lambda sent: sent.url.startswith(local) or faults.append(sent.url),
    }
    for event, listener in listeners.items():
        page.on(event, listener)
    yield
    for event, listener in listeners.items():
        page.remove_listener(event, listener)
    assert not faults


@pytest.fixture(scope="session")
def app_tab(browser):
    """Streamlit loads in half the time in a tab that has compiled its code before."""
    return projector_page(browser)


@pytest.fixture
def page(browser, request):
    """A 1280x720 page. The tests of the shared app take turns in one tab, wiped after each."""
    if "app" not in request.fixturenames:
        opened = projector_page(browser)
        with no_faults(opened):
            yield opened
            opened.context.close()
        return
    tab, app = request.getfixturevalue("app_tab"), request.getfixturevalue("app")
    size = tab.viewport_size
    with no_faults(tab):
        yield tab
        tab.context.set_offline(False)
        tab.context.clear_permissions()
        tab.goto(f"{app}/_stcore/health")
        tab.evaluate("localStorage.clear(), sessionStorage.clear()")
        tab.set_viewport_size(size)


@pytest.fixture(scope="module")
def loaded_page(browser, tmp_path_factory):
    """An offline page that holds the code of an exported replay, and no trace."""
    path = tmp_path_factory.mktemp("player") / "player.html"
    path.write_text(html_page("", inline_code("hosts/page.js"), "<main></main>"), encoding="utf-8")
    opened = projector_page(browser)
    with no_faults(opened):
        opened.context.set_offline(True)
        opened.goto(path.as_uri())
    yield opened
    opened.context.close()


@pytest.fixture
def quick_replay(loaded_page):
    """Like `replay`, in a page that tests share. For tests that change nothing but the player."""

    def show(trace):
        loaded_page.mouse.up()
        loaded_page.mouse.move(0, 0)
        loaded_page.evaluate(
            """async trace => {
                const { show } = await loadModule("hosts/page.js");
                document.querySelector(".player")?.player.destroy();
                localStorage.clear();
                history.replaceState(null, "", "#");
                await show(document.querySelector("main"), trace);
            }""",
            packed(trace.to_json()),
        )
        return PlayerPage(loaded_page)

    with no_faults(loaded_page):
        yield show


@pytest.fixture
def replay(page, tmp_path):
    """Opens a trace as an exported page, with the network off."""

    def open_trace(trace):
        path = tmp_path / f"replay-{len(list(tmp_path.iterdir()))}.html"
        trace.save(path)
        page.context.set_offline(True)
        page.goto(path.as_uri())
        return PlayerPage(page)

    return open_trace
