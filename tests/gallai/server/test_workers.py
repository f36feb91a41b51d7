import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest

from gallai import FormatError
from gallai._core import HOME
from gallai.formats import read_document
from gallai.server import workers
from gallai.server.jobs import load_tracing
from gallai.server.workers import JobLimitError, Pool
from tests.support import jobs


@pytest.fixture(scope="module")
def pool():
    made = Pool(2, lambda: 150)
    yield made
    made.close()


def run(pool, function, *arguments, seconds=60, **more):
    return list(pool.stream(function, arguments, "The job", seconds, **more))


def test_a_worker_is_another_process_and_is_used_again(pool):
    assert run(pool, os.getpid) == run(pool, os.getpid) != [os.getpid()]
    assert run(pool, jobs.chatter) == ["answer"]
    assert run(pool, read_document, "a b\nb c") == [read_document("a b\nb c")]


def test_a_refusal_arrives_whole_and_a_fault_brings_its_traceback(pool):
    with pytest.raises(FormatError) as here:
        read_document("graph {\n a -- ")
    with pytest.raises(FormatError) as there:
        run(pool, read_document, "graph {\n a -- ")
    assert (str(there.value), there.value.line) == (str(here.value), here.value.line)
    with pytest.raises(RuntimeError, match="ZeroDivisionError"):
        run(pool, divmod, 1, 0)


def test_a_job_is_killed_when_its_time_is_up(pool):
    (pid,) = run(pool, os.getpid)
    with pytest.raises(JobLimitError, match=r"limit of 0\.3 seconds"):
        run(pool, jobs.pid_then_sleep, seconds=0.3)
    assert not psutil.pid_exists(pid)


def test_a_job_is_killed_when_its_visitor_leaves(pool):
    (pid,) = run(pool, os.getpid)
    with pytest.raises(SystemExit):
        run(pool, jobs.pid_then_sleep, on_tick=sys.exit)
    assert not psutil.pid_exists(pid)


def test_a_crash_is_reported(pool):
    with pytest.raises(JobLimitError, match="its process was ended"):
        run(pool, os._exit, 1)


def test_the_greedy_job_is_killed_and_a_full_pool_refuses(pool):
    first, second = (pool.stream(jobs.pid_then_sleep, (), "The job", 60) for _ in range(2))
    modest = next(first)
    with pytest.raises(JobLimitError, match="150 MB"):
        run(pool, jobs.hoard)
    assert psutil.Process(modest).status() != psutil.STATUS_ZOMBIE
    other = next(second)
    with pytest.raises(JobLimitError, match="busy"):
        run(pool, os.getpid, seconds=0.2)
    first.close()
    second.close()
    assert not psutil.pid_exists(modest) and not psutil.pid_exists(other)


def test_brief_jobs_share_the_worker_that_was_prepared_if_no_core_is_spare(monkeypatch):
    monkeypatch.setattr(os, "cpu_count", lambda: 2)
    monkeypatch.setattr(workers, "_BRIEF_SECONDS", 600)
    pool = Pool(4, lambda: 500)
    pool.prepare(load_tracing)
    with ThreadPoolExecutor(8) as visitors:
        pids = set(visitors.map(lambda _: run(pool, os.getpid)[0], range(8)))
    assert len(pids) == 1
    assert run(pool, load_tracing) == [None]
    pool.close()


def test_a_killed_server_leaves_no_worker():
    script = (
        "from gallai.server.workers import Pool; from tests.support.jobs import pid_then_sleep\n"
        "for pid in Pool(1, lambda: 500).stream(pid_then_sleep, (), '', 600):\n"
        "    print(pid, flush=True)"
    )
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    server = subprocess.Popen([sys.executable, "-c", script], cwd=HOME, **pipes)
    assert psutil.pid_exists(int(server.stdout.readline()))
    server.kill()
    # The worker shares the server's standard error, which ends only when both have.
    assert server.communicate(timeout=30) == (b"", b"")
