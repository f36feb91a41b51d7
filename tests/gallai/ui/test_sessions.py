"""Several visitors on one running server."""

import asyncio
import time

import psutil
import pytest
from websockets import ConnectionClosed

from scripts.browser import running_app
from scripts.visitor import Visitor
from tests.support.coroutines import run_coroutine
from tests.support.jobs import HELD_APP

TOO_LONG_TO_REPLAY = "\n".join(f"{v} {v + 1}" for v in range(4_999))


@pytest.fixture(scope="module")
def server():
    with running_app(command=HELD_APP) as (address, pid):
        yield address, psutil.Process(pid)


async def paste(visitor, text):
    await visitor.type_graph(text)
    await visitor.use_graph()


def test_each_visitor_sees_only_their_own_graph(server):
    async def visit(seat, size):
        # Graphs of one shape differ only in their names. The larger ones go to a worker.
        names = [f"seat{seat}_{v}" for v in range(size)]
        visitor = await Visitor.arrive(server[0])
        await paste(visitor, "\n".join(f"{names[0]} {name}" for name in names[1:]))
        return visitor, names

    async def lesson():
        seated = await asyncio.gather(*(visit(*each) for each in enumerate([5, 5, 40, 40])))
        late = await Visitor.arrive(server[0])
        assert "seat" not in str(late.trace["graph"])
        await late.leave()
        for visitor, names in seated:
            assert visitor.trace["graph"]["vertices"] == names
            await visitor.press("Your graph")
            assert visitor.trace["graph"]["vertices"] == names
            await visitor.leave()

    run_coroutine(lesson())


def test_a_long_job_stalls_nobody_and_ends_when_its_visitor_leaves(server):
    address, process = server
    spent = {}

    def running():
        children = process.children(recursive=True)
        return [child for child in children if sum(child.cpu_times()[:2]) > spent.get(child, 0) + 1]

    async def until(condition):
        deadline = time.monotonic() + 60
        while not condition():
            assert time.monotonic() < deadline
            await asyncio.sleep(0.05)

    async def lesson():
        greedy = await Visitor.arrive(address, query="algorithm=naive")
        await paste(greedy, TOO_LONG_TO_REPLAY)
        assert any("at most 1,000 vertices" in message for message in greedy.messages)
        spent.update({each: sum(each.cpu_times()[:2]) for each in process.children(recursive=True)})
        await greedy.press("Compute the result without a replay", wait=False)
        # A socket with unread messages would take ten seconds to close.
        reading = asyncio.create_task(greedy.wait())
        await until(running)
        (worker,) = running()
        modest = await Visitor.arrive(address)
        await paste(modest, "x y\ny z")
        assert modest.trace["graph"]["vertices"] == ["x", "y", "z"]
        assert worker.is_running()
        await greedy.leave()
        with pytest.raises(ConnectionClosed):
            await reading
        await until(lambda: not worker.is_running())
        await modest.leave()

    run_coroutine(lesson())


def test_a_short_text_for_a_huge_graph_never_enters_the_server(server):
    async def lesson():
        visitor = await Visitor.arrive(server[0])
        await paste(visitor, "p edge 1500000 0")
        assert any("left for all its visitors" in message for message in visitor.messages)
        await visitor.leave()

    run_coroutine(lesson())
    assert server[1].memory_info().rss < 300 * 2**20
