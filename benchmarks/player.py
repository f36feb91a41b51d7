"""Time the player and the app in Chromium: a key press, a new graph, and the server's memory.

python benchmarks/player.py
"""

import json
import statistics
import sys
import tempfile
import time
from pathlib import Path

import networkx as nx
import psutil
from playwright.sync_api import Browser, Page

sys.path.insert(0, str(Path(__file__).parents[1]))

from scripts.browser import chromium, projector_page, running_app

_PRESSES = 60


def key_latencies(trace: bytes) -> tuple[list[float], list[float]]:
    """The milliseconds from each key to its paint, and to the screen, by Chromium's own record.

    A frame is painted once it is ready to commit. It has yet to be turned into pixels and shown.
    A timer in the page would not do: while tiles glide, it waits behind the next frame too.
    """
    pressed, to_paint, to_screen = {}, [], []
    events = (event for event in json.loads(trace)["traceEvents"] if "id2" in event)
    for event in sorted(events, key=lambda event: event["ts"]):
        track, stage = (event["pid"], event["id2"].get("local")), (event["name"], event["ph"])
        if stage == ("EventLatency", "b"):
            if event["args"]["event_latency"]["event_type"] == "KEY_PRESSED":
                pressed[track] = event["ts"]
        elif track in pressed and stage == ("Commit", "b"):
            to_paint.append((event["ts"] - pressed[track]) / 1000)
        elif track in pressed and stage == ("EventLatency", "e"):
            to_screen.append((event["ts"] - pressed.pop(track)) / 1000)
    return to_paint, to_screen


def _summary(times: list[float]) -> str:
    return (
        f"{statistics.median(times):.0f} ms (median of {len(times)}), slowest {max(times):.0f} ms"
    )


def key_to_paint(browser: Browser, n: int, m: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "graph.g6")
        nx.write_graph6(nx.gnm_random_graph(n, m, seed=1), path)
        with running_app(str(path)) as (address, _):
            page = projector_page(browser, still=False)
            sent: list[object] = []
            page.on("websocket", lambda socket: socket.on("framesent", lambda f: sent.append(f)))
            page.goto(address)
            player = page.get_by_test_id("player")
            last = int(player.get_attribute("data-steps") or 0)
            page.wait_for_load_state("networkidle")
            page.on("request", lambda request: sent.append(request))
            sent.clear()
            # The smallest category that holds the latency of input.
            browser.start_tracing(page=page, categories=["input.scrolling"])
            for press in range(_PRESSES):
                step = press * last // _PRESSES
                player.evaluate("(root, step) => root.player.seek(step)", step)
                page.wait_for_timeout(500)
                page.keyboard.press("ArrowRight")
                page.wait_for_timeout(150)
            to_paint, to_screen = key_latencies(browser.stop_tracing())
            page.context.close()
    print(
        f"{n} vertices, {m:,} edges, {last:,} steps: key to paint {_summary(to_paint)}; "
        f"key to screen {_summary(to_screen)}; {len(sent)} requests"
    )


def _seconds_to_replay(page: Page, seed: int) -> float:
    graph = nx.gnm_random_graph(30, 90, seed=seed)
    page.get_by_role("button", name="Your graph").click()
    text = page.get_by_role("dialog").locator("textarea")
    text.fill("\n".join(f"{seed}.{u} {seed}.{v}" for u, v in graph.edges))
    page.wait_for_timeout(500)
    start = time.perf_counter()
    page.get_by_role("button", name="Use this graph").click()
    page.locator(f'.tile:has(title:text-is("{seed}.0"))').wait_for(state="attached")
    return time.perf_counter() - start


def new_graph(browser: Browser) -> None:
    with running_app() as (address, process):
        page = projector_page(browser, still=False)
        page.goto(address)
        seconds = [_seconds_to_replay(page, seed) for seed in range(1, 11)]
        memory = psutil.Process(process).memory_info().rss / 2**20
    print(
        f"A pasted graph of 30 vertices is ready in {statistics.median(seconds):.2f} s (median of "
        f"{len(seconds)}), slowest {max(seconds):.2f} s. The server then holds {memory:.0f} MB."
    )


if __name__ == "__main__":
    with chromium() as launched:
        key_to_paint(launched, 30, 90)
        key_to_paint(launched, 200, 2000)
        new_graph(launched)
