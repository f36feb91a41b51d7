"""The marking script of examples/assignment, run as Gradescope would run it."""

import importlib
import json
import os
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

import gallai

ROOT = Path(__file__).parents[3]
FOLDER = ROOT / "examples" / "assignment"
RIGHT = (FOLDER / "solution.py").read_text(encoding="utf-8")


def changed(old, new):
    assert old in RIGHT
    return RIGHT.replace(old, new)


def marked(source, folder):
    if source is not None:
        (folder / "refine.py").write_text(source, encoding="utf-8")
    results = folder / "results" / "results.json"
    command = [sys.executable, FOLDER / "mark.py", folder, results]
    subprocess.run(command, check=True, env={**os.environ, "PYTHONPATH": str(ROOT)})
    found = json.loads(results.read_text(encoding="utf-8"))
    assert set(found) == {"score", "output", "tests"}
    for test in found["tests"]:
        assert set(test) == {"name", "score", "max_score", "status", "output"}
        assert test["score"] == {"passed": test["max_score"], "failed": 0}[test["status"]]
    assert sum(test["max_score"] for test in found["tests"]) == 100
    assert sum(test["score"] for test in found["tests"]) == found["score"]
    return found["score"], "\n".join([found["output"], *(t["output"] for t in found["tests"])])


QUADRATIC = """
def refine(graph):
    parts, pivots = [set(graph) - {0}], [0]
    while pivots:
        pivot, cut = pivots.pop(), []
        seen = set(graph[pivot])
        for part in parts:
            if pivot in part or not 0 < len(part & seen) < len(part):
                cut.append(part)
            else:
                cut += [part & seen, part - seen]
                pivots += part.difference(pivots)
        parts = cut
    return parts
"""
SOLUTIONS = {
    "right": (RIGHT, 100, "times as many"),
    "quadratic": (changed("parts[k] -= leaving", "parts[k] = parts[k] - leaving"), 60, "Too slow"),
    "scanning every part": (QUADRATIC, 60, "Too slow"),
    "starter": ((FOLDER / "refine.py").read_text(encoding="utf-8"), 0, "0 splits {1, 2}"),
    "wrong": (changed("cut(u, neighbours)", "pass"), 10, "splits"),
    "single vertices": ("def refine(graph): return [[v] for v in graph]", 0, "is not maximal"),
    "wrong when large": (changed("in graph[v]:", "in list(graph[v])[:8]:"), 30, "splits"),
    "crashing": ("def refine(graph): return 1 / 0", 0, "ZeroDivisionError"),
    "exiting": ("raise SystemExit", 0, "SystemExit"),
    "misnamed": ("def solve(graph): pass", 0, "no function named refine"),
    "not Python": ("def refine(", 0, "not valid Python"),
    "borrowing": ("from gallai import run", 0, "imports gallai"),
    "missing": (None, 0, "There is no refine.py"),
}


SLOW = ("quadratic", "scanning every part", "wrong when large")


@pytest.mark.parametrize(
    "name", [pytest.param(n, marks=[pytest.mark.sweep] * (n in SLOW)) for n in SOLUTIONS]
)
def test_marks(name, tmp_path):
    source, score, words = SOLUTIONS[name]
    found, feedback = marked(source, tmp_path)
    assert (found, words in feedback) == (score, True), feedback


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("parts[k] -= leaving", "parts[k] = parts[k].difference(leaving)"),
        ("len(leaving) < len(parts[k]) else", "len(leaving) > len(parts[k]) else"),
        ("part_of[v] = len(parts)", "part_of[v] = len(parts[:])"),
        ("parts.append(leaving)", "parts.append(leaving); parts.index(leaving)"),
        ("parts.append(leaving)", "leaving in parts or parts.append(leaving)"),
    ],
)
def test_one_quadratic_line_is_noticed(old, new, tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(FOLDER)
    marker = importlib.import_module("mark")
    if ">" in new:  # Every step of this one is a traced line, which takes long.
        monkeypatch.setattr(marker, "SMALL", 40)
        monkeypatch.setattr(marker, "LARGE", 320)
    growth = marker.growth
    (path := tmp_path / "refine.py").write_text(changed(old, new), encoding="utf-8")
    passed, words = growth(path, "paths")
    assert (passed, words[:8]) == (False, "Too slow")
    assert growth(path, "paths") == (passed, words)


def test_the_example_on_the_sheet():
    graph = nx.Graph([(0, 1), (1, 2), (1, 3), (2, 4), (3, 4)])
    assert "`[[1], [2, 3], [4]]`" in (FOLDER / "README.md").read_text(encoding="utf-8")
    assert gallai.check(graph, [[1], [2, 3], [4]], "avoiding")
