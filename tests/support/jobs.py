"""Jobs that misbehave, and an app that runs them. A worker imports them by name."""

import os
import sys
import time
from dataclasses import replace
from unittest.mock import patch

HELD_APP = (sys.executable, "-c", f"import {__name__} as jobs; jobs.run_held_app()")
"""In place of the command `gallai`. Its long jobs last until they are stopped, on any machine."""


def pid_then_sleep():
    yield os.getpid()
    time.sleep(600)


def hoard():
    kept = []
    for _ in range(60):
        kept.append(b"x" * 5_000_000)
        time.sleep(0.01)
    time.sleep(600)


def chatter():
    print("noise", flush=True)
    return "answer"


def first_graph_then_sleep(plan):
    from gallai.experiments.experiment import carry_out

    yield from carry_out(replace(plan, sizes=plan.sizes[:1]))
    time.sleep(600)


def held_reply(board, request):
    """A result never comes, and a search for a long run never gets past its first graph."""
    from gallai.boards import find
    from gallai.server.jobs import packed_reply

    while board == "result":
        pass
    if board == "find" and request["wish"].get("min_steps") and "search" in request:
        with patch.object(find, "_SECONDS", 0):
            return packed_reply(board, request | {"search": None})
    return packed_reply(board, request)


def run_held_app():
    from gallai.cli import main
    from gallai.ui import board, speed_trial

    board.packed_reply = held_reply
    speed_trial.carry_out = first_graph_then_sleep
    speed_trial._REDRAW_SECONDS = -1
    main()
