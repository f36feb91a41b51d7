"""A class on one server: how soon a new trace arrives, the memory taken, and who sees what.

    python -m benchmarks.classroom --help
    python -m benchmarks.classroom --browsers 0 --together

It starts its own server on 127.0.0.1. Each student pastes one new graph after another.
"""

import argparse
import asyncio
import math
import random
import time
from collections.abc import Iterator
from contextlib import AsyncExitStack, suppress
from dataclasses import dataclass, field
from typing import Any

import psutil
from playwright.async_api import BrowserContext, Page, async_playwright

from scripts.browser import installed_chromium, running_app
from scripts.visitor import Visitor

_PATIENCE_MS = 300_000
_LONGEST_PASTE = 20_000_000
_CLICK_AND_TIME = """async button => {
    const host = () => [...document.querySelectorAll(".st-key-player *")].find(e => e.shadowRoot);
    const player = () => host()?.shadowRoot.querySelector(".player")?.player;
    const [before, start] = [player(), performance.now()];
    button.click();
    while ((player() ?? before) === before) await new Promise(done => setTimeout(done, 25));
    return [(performance.now() - start) / 1000, player().graph.names];
}"""


class BrowserStudent:
    def __init__(self, page: Page) -> None:
        self._page = page

    @classmethod
    async def arrive(cls, tabs: BrowserContext, address: str) -> "BrowserStudent":
        page = await tabs.new_page()
        page.set_default_timeout(_PATIENCE_MS)
        await page.goto(address)
        await page.get_by_test_id("player").wait_for()
        return cls(page)

    async def paste(self, text: str, cue: asyncio.Barrier) -> tuple[float, list[str]]:
        """Seconds from the click until the player stands, and the vertices that it has."""
        await self._page.get_by_role("button", name="Your graph").click()
        box = self._page.locator(".st-key-pasted textarea")
        await box.fill(text)
        await box.blur()
        button = self._page.locator("[role=dialog] button", has_text="Use this graph")
        await cue.wait()
        seconds, names = await button.evaluate(_CLICK_AND_TIME)
        await box.wait_for(state="detached")
        await cue.wait()
        return seconds, names


@dataclass
class StandIn:
    visitor: Visitor

    async def paste(self, text: str, cue: asyncio.Barrier) -> tuple[float, list[str]]:
        """Seconds from the click until the page has run, and the vertices in its trace."""
        await self.visitor.type_graph(text)
        await cue.wait()
        start = time.perf_counter()
        await self.visitor.use_graph()
        seconds = time.perf_counter() - start
        await cue.wait()
        trace = self.visitor.trace
        assert trace is not None, self.visitor.messages
        return seconds, trace["graph"]["vertices"]


@dataclass
class Tally:
    waits: list[float] = field(default_factory=list)
    wrong: int = 0
    peak_bytes: int = 0


def random_graph(rng: random.Random, names: list[str]) -> str:
    pairs = [(name, rng.choice(names[:k])) for k, name in enumerate(names) if k]
    pairs += [(u, v) for u, v in (rng.sample(names, 2) for _ in names)]
    return "\n".join(f"{u} {v}" for u, v in pairs)


async def work(
    student: BrowserStudent | StandIn, seat: int, options: Any, tally: Tally, cue: asyncio.Barrier
) -> None:
    """As many students as `cue` waits for click together, and go on once all have their trace."""
    rng = random.Random(seat)
    for turn in range(options.graphs):
        await asyncio.sleep(rng.uniform(0, 0 if options.together else 2 * options.pause))
        names = [f"s{seat}g{turn}v{v}" for v in range(rng.randint(8, options.vertices))]
        seconds, seen = await student.paste(random_graph(rng, names), cue)
        tally.waits.append(seconds)
        tally.wrong += sorted(seen) != sorted(names)


def oversized_jobs() -> Iterator[tuple[str, str, str]]:
    rng = random.Random(0)

    def edges(n: int, m: int, form: str) -> str:
        return "".join(form.format(rng.randrange(n), rng.randrange(n)) for _ in range(m))

    yield "A path of 1,000", "p4-tree", "\n".join(f"{v} {v + 1}" for v in range(999))
    yield "A million edges of DOT", "linear", f"graph {{{edges(100_000, 10**6, '{}--{};')}}}"
    yield "A 50 MB edge list", "fracture", edges(200_000, 4_100_000, "{} {}\n")


async def overreach(address: str, job: tuple[str, str, str]) -> None:
    title, algorithm, text = job
    visitor = await Visitor.arrive(address, query=f"algorithm={algorithm}")
    start = time.perf_counter()
    if len(text) > _LONGEST_PASTE:
        await visitor.upload_graph("edges.txt", text.encode())
    else:
        await visitor.type_graph(text)
        await visitor.use_graph()
    if any("still have the result" in message for message in visitor.messages):
        await visitor.press("Compute the result without a replay")
    errors = [m.partition(">")[2].removesuffix("</p>") for m in visitor.messages if "alert" in m]
    outcome = errors[0] if errors else "a replay" if visitor.trace else visitor.result[:30]
    print(f"{title}, {algorithm}, after {time.perf_counter() - start:.0f} s: {outcome}")
    await visitor.leave()


async def watch_memory(server: psutil.Process, tally: Tally) -> None:
    while True:
        with suppress(psutil.NoSuchProcess):
            total = sum(each.memory_info().rss for each in [server, *server.children(True)])
            tally.peak_bytes = max(tally.peak_bytes, total)
        await asyncio.sleep(0.1)


async def hold_class(address: str, server: psutil.Process, options: Any) -> Tally:
    tally, jobs = Tally(), list(oversized_jobs()) if options.oversized else []
    watching = asyncio.create_task(watch_memory(server, tally))
    async with AsyncExitStack() as stack:
        students: list[BrowserStudent | StandIn] = []
        if options.browsers:
            playwright = await stack.enter_async_context(async_playwright())
            browser = await playwright.chromium.launch(
                executable_path=installed_chromium(), args=["--disable-gpu", "--disable-quic"]
            )
            stack.push_async_callback(browser.close)
            # Tabs share compiled scripts, which spares the machine that the server is on.
            tabs = await browser.new_context(
                viewport={"width": 1280, "height": 720}, reduced_motion="reduce"
            )
            for _ in range(min(options.browsers, options.students)):
                students.append(await BrowserStudent.arrive(tabs, address))
        while len(students) < options.students:
            visitor = await Visitor.arrive(address)
            stack.push_async_callback(visitor.leave)
            students.append(StandIn(visitor))

        async def overreach_in_turn() -> None:
            for job in jobs:
                await overreach(address, job)

        print(f"{len(students)} students are seated.", flush=True)
        before = sum(server.cpu_times()[:2])
        cue = asyncio.Barrier(len(students) if options.together else 1)
        lessons = (work(one, seat, options, tally, cue) for seat, one in enumerate(students))
        await asyncio.gather(overreach_in_turn(), *lessons)
        spent = (sum(server.cpu_times()[:2]) - before) / len(tally.waits)
        print(f"The server's own CPU time for each graph: {spent * 1000:.0f} ms")
    watching.cancel()
    return tally


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=30)
    parser.add_argument(
        "--browsers", type=int, default=30, help="how many use Chromium; the rest are stand-ins"
    )
    parser.add_argument("--graphs", type=int, default=4, help="how many each student pastes")
    parser.add_argument("--vertices", type=int, default=40, help="each has from 8 to so many")
    parser.add_argument("--pause", type=float, default=30, help="mean seconds between graphs")
    parser.add_argument("--together", action="store_true", help="all click in the same instant")
    parser.add_argument("--oversized", action="store_true", help="add a visitor with huge jobs")
    options = parser.parse_args()
    with running_app() as (address, pid):
        tally = asyncio.run(hold_class(address, psutil.Process(pid), options))
    waits = sorted(tally.waits)
    median, high = (waits[math.ceil(share * len(waits)) - 1] for share in (0.5, 0.95))
    print(f"{len(waits)} traces: median {median:.2f} s, 95% {high:.2f} s, most {waits[-1]:.2f} s")
    print(f"Server and workers at their peak: {tally.peak_bytes / 2**20:.0f} MB")
    print(f"Traces that were not of the student's own graph: {tally.wrong}")


if __name__ == "__main__":
    main()
