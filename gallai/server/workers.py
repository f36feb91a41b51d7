"""A pool of worker processes, bounded in number, time and memory."""

import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Generator, Sequence
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Any

import psutil

from .._core import LimitError
from .transfer import send

_TICK_SECONDS = 0.05
_START_SECONDS = 30
_UNDISTURBED_SECONDS = 0.4
"""Until then, letting an unwanted job finish is cheaper than starting a new worker."""
_BRIEF_SECONDS = 1
"""With no core to spare, a job waits so long behind another before a worker is started for it."""
_PROMPT_SECONDS = 2
"""A job that takes longer gives way to the server and to shorter jobs."""
_IDLE_SECONDS = 120
_MOST_IDLE_BYTES = 80 * 2**20
if sys.platform == "win32":
    _LOW_PRIORITY = psutil.BELOW_NORMAL_PRIORITY_CLASS
else:
    _LOW_PRIORITY = 5


class JobLimitError(LimitError):
    """A job was stopped, or never started."""


class BusyError(JobLimitError):
    """Other jobs were in its way, so it is worth trying again."""


class _Worker:
    def __init__(self) -> None:
        # Not multiprocessing: forking is unsafe among threads, and spawning imports the main
        # module, which Streamlit replaces with the page.
        start = f"from {__package__}.worker_process import serve; serve()"
        settings = {"PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"}
        self._child = subprocess.Popen(
            [sys.executable, "-P", "-c", start],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | settings,
        )
        self._process = psutil.Process(self._child.pid)
        self.replies: SimpleQueue[tuple[str, Any]] = SimpleQueue()
        self.retirement: threading.Timer | None = None
        self.demoted = False
        self.taken_at = 0.0
        threading.Thread(target=self._listen, daemon=True).start()

    def _listen(self) -> None:
        assert self._child.stdout is not None
        with self._child.stdout as pipe, suppress(Exception):
            # On Windows, a virtual environment's python.exe only launches the real one.
            self._process = psutil.Process(pickle.load(pipe)[1])
            while True:
                self.replies.put(pickle.load(pipe))
        self.replies.put(("ended", None))

    def send(self, request: object) -> None:
        assert self._child.stdin is not None
        with suppress(OSError):
            send(request, self._child.stdin)

    def is_alive(self) -> bool:
        return self._child.poll() is None

    def memory(self) -> int:
        try:
            return int(self._process.memory_info().rss)
        except psutil.Error:
            return 0

    def demote(self) -> None:
        self.demoted = True
        with suppress(psutil.Error):
            self._process.nice(_LOW_PRIORITY)

    def kill(self) -> None:
        assert self._child.stdin is not None
        with suppress(psutil.Error):
            self._process.kill()
        self._child.kill()
        self._child.wait()
        with suppress(OSError):
            self._child.stdin.close()


class Pool:
    """Workers start on demand. When together they pass `megabytes()`, the largest is stopped."""

    def __init__(self, size: int, megabytes: Callable[[], int]) -> None:
        self._size, self._megabytes = size, megabytes
        self._lock = threading.Condition(threading.Lock())
        self._busy: list[_Worker] = []
        self._idle: list[_Worker] = []
        self._line: list[object] = []

    def stream(
        self,
        function: Callable[..., Any],
        arguments: Sequence[Any],
        doing: str,
        seconds: float,
        on_tick: Callable[[], object] = lambda: None,
    ) -> Generator[Any, None, None]:
        """What the function yields, or the one thing that it returns.

        The job is killed if this generator is closed, or if `on_tick` raises.
        """
        worker, finished = self._wait_for_worker(doing, seconds, on_tick), False
        try:
            started = time.monotonic() + _START_SECONDS
            worker.send((function, arguments, seconds))
            while not finished:
                try:
                    kind, content = worker.replies.get(timeout=_TICK_SECONDS)
                except Empty:
                    kind, content = "waiting", None
                finished = kind in ("done", "error")
                if kind == "error":
                    raise self._too_large(doing) if isinstance(content, MemoryError) else content
                if kind == "started":
                    started = time.monotonic()
                if kind == "item":
                    yield content
                if not finished:
                    elapsed = time.monotonic() - started
                    if elapsed > _UNDISTURBED_SECONDS:
                        on_tick()
                    self._check(worker, doing, elapsed, seconds)
                    if kind == "ended":
                        raise JobLimitError(f"{doing} stopped, because its process was ended.")
        finally:
            self._release(worker, finished)

    def prepare(self, loading: Callable[[], None]) -> None:
        """If there is no worker, start one on this job, and do not wait for it."""

        def load() -> None:
            with suppress(JobLimitError):
                list(self.stream(loading, (), "Loading", _START_SECONDS))

        if not (self._busy or self._idle or self._line):
            threading.Thread(target=load, daemon=True).start()

    def close(self) -> None:
        """End the idle workers."""
        for worker in list(self._idle):
            self._retire(worker)

    def _wait_for_worker(self, doing: str, seconds: float, tick: Callable[[], object]) -> _Worker:
        ticket, deadline = object(), time.monotonic() + seconds
        self._line.append(ticket)
        try:
            while time.monotonic() < deadline:
                with self._lock:
                    if self._line[0] is ticket and (worker := self._free_worker()):
                        worker.taken_at = time.monotonic()
                        self._busy.append(worker)
                        return worker
                    self._lock.wait(_TICK_SECONDS)
                tick()
        finally:
            with self._lock:
                self._line.remove(ticket)
                self._lock.notify_all()
        raise BusyError(f"{doing} could not start: the server is busy. Try again in a minute.")

    def _free_worker(self) -> _Worker | None:
        """An idle one, or a new one unless a busy one is likely to be free sooner."""
        while self._idle:
            worker = self._idle.pop()
            assert worker.retirement is not None
            worker.retirement.cancel()
            if worker.is_alive():
                return worker
            worker.kill()
        is_stuck = all(time.monotonic() - each.taken_at > _BRIEF_SECONDS for each in self._busy)
        has_core = len(self._busy) + 1 < (os.cpu_count() or 1)
        return _Worker() if len(self._busy) < self._size and (has_core or is_stuck) else None

    def _check(self, worker: _Worker, doing: str, elapsed: float, seconds: float) -> None:
        if elapsed > seconds:
            raise JobLimitError(f"{doing} was stopped at the app's limit of {seconds:g} seconds.")
        if elapsed > _PROMPT_SECONDS and not worker.demoted:
            worker.demote()
        with self._lock:
            sizes = {each: each.memory() for each in self._busy + self._idle}
            largest = sizes[worker] == max(sizes[each] for each in self._busy)
        if sum(sizes.values()) > self._megabytes() * 2**20:
            if self._idle:
                self.close()
            elif largest:
                raise self._too_large(doing)

    def _too_large(self, doing: str) -> JobLimitError:
        spare = f"{self._megabytes():,} MB"
        if len(self._busy) > 1:
            return BusyError(f"{doing} was stopped: it shared {spare} with other jobs. Try again.")
        return JobLimitError(f"{doing} was stopped: the app can spare it only {spare} of memory.")

    def _release(self, worker: _Worker, finished: bool) -> None:
        reusable = finished and not worker.demoted and worker.memory() <= _MOST_IDLE_BYTES
        if not reusable:
            worker.kill()
        with self._lock:
            self._busy.remove(worker)
            if reusable:
                self._idle.append(worker)
                worker.retirement = threading.Timer(_IDLE_SECONDS, self._retire, [worker])
                worker.retirement.daemon = True
                worker.retirement.start()
            self._lock.notify_all()

    def _retire(self, worker: _Worker) -> None:
        with self._lock:
            if worker not in self._idle:
                return
            self._idle.remove(worker)
        worker.kill()
