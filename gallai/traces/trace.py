"""A recorded run, and its JSON document."""

import copy
import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any

from .._core import IndexedGraph, OptionError, Result, collection_paused, find_algorithm, recording
from ..graphs import layout
from ..graphs.document import GraphDocument
from ..inputs.saving import write_file
from ..web.pages import notebook_html, standalone_html
from .gaps import with_gaps_first
from .stored_questions import restore_questions, store_questions
from .stored_result import store_result

FORMAT = "gallai-trace"
VERSION = 1


class Trace:
    """The steps of one run, and its result. `gallai.trace` and `gallai.load_trace` make these."""

    def __init__(
        self, header: Mapping[str, Any], steps: Sequence[recording.Step], result: Result
    ) -> None:
        self._header = header
        self.steps = steps
        self.result: Any = result

    @property
    def algorithm(self) -> str:
        return str(self._header["algorithm"]["name"])

    @property
    def vertices(self) -> list[str]:
        """The name of each index that the steps and states use."""
        return list(self._header["graph"]["vertices"])

    @property
    def questions(self) -> list[recording.Question]:
        """What Predict asks, in the order of the steps."""
        return restore_questions(self._header)

    @cached_property
    def invariants(self) -> list[recording.InvariantReport]:
        """How each invariant fared. It is worked out from the steps, whatever a file says."""
        return with_gaps_first(recording.check_invariants(*self._recording), self.result.notes)

    @property
    def costs(self) -> list[recording.Account]:
        """The accounts that the proof of the running time keeps, one for each payer."""
        return recording.audit(self._header.get("costs", ()), (s.charges for s in self.steps))

    @property
    def mistake(self) -> str | None:
        """The name of the mistake that this run makes on purpose, if any."""
        return str(self._header["mistake"]["name"]) if "mistake" in self._header else None

    def _faults(self) -> dict[str, int]:
        """The first step for each way that a mistake shows: "invariant", "cost" and "result"."""
        is_spoilt = self._header.get("mistake", {}).get("outcome", "right") != "right"
        shown = {
            "invariant": [report.breach.step for report in self.invariants if report.breach],
            "cost": [account.overflow for account in self.costs if account.overflow is not None],
            "result": [len(self.steps) - 1] * is_spoilt,
        }
        return {way: min(steps) for way, steps in shown.items() if steps}

    @property
    def _recording(self) -> recording.Recording:
        return recording.Recording(
            self.algorithm, self._document().graph, self._header["panels"], self.steps
        )

    def _document(self) -> GraphDocument:
        """The graph that was run on, with the names as its vertices."""
        stored = self._header["graph"]
        graph = IndexedGraph.from_edges(
            stored["vertices"], stored["edges"], stored["directed"], stored["complemented"]
        )
        places = zip(graph.vertices, stored["positions"], strict=True)
        return GraphDocument(graph, positions={name: (x, y) for name, (x, y) in places})

    def state_at(self, step: int) -> recording.State:
        """What the panels hold after a step: panel, table, key, value. -1 is the last step."""
        count = len(self.steps)
        if not isinstance(step, int) or not -count <= step < count:
            raise OptionError(f"This trace has steps 0 to {count - 1}, and no step {step!r}.")
        return copy.deepcopy(recording.state_after(self.steps[: step % count + 1]))

    @collection_paused()
    def to_json(self) -> str:
        document = {
            **self._header,
            "invariants": [asdict(verdict) for verdict in self.invariants],
            "steps": [_step_data(step) for step in self.steps],
        }
        return json.dumps(document, allow_nan=False, check_circular=False, separators=(",", ":"))

    def to_html(self) -> str:
        """One page that plays the trace, with no network."""
        return standalone_html(self.to_json(), self._header["algorithm"]["title"])

    def save(self, path: str | PathLike[str]) -> None:
        """Write a .json trace, or an .html page that plays it."""
        writers = {".json": self.to_json, ".html": self.to_html, ".htm": self.to_html}
        target = Path(path)
        if target.suffix.lower() not in writers:
            raise OptionError(f"A trace is saved as .json or .html, and “{path}” is neither.")
        write_file(path, writers[target.suffix.lower()]())

    def __repr__(self) -> str:
        wrong = f", with the mistake {self.mistake}" if self.mistake else ""
        return f"<Trace of {self.algorithm}{wrong}: steps 0 to {len(self.steps) - 1}>"

    def _repr_html_(self) -> str:
        return notebook_html(self.to_html())


@collection_paused()
def record(
    document: GraphDocument,
    algorithm: str,
    options: Mapping[str, Any] | None = None,
    *,
    mistake: str | None = None,
) -> Trace:
    entry = find_algorithm(algorithm)
    keys = ("name", "title", "idea", "invariant", "bound", "source", "departures")
    about = {key: getattr(entry, key) for key in keys}
    told: dict[str, Any] | None = None
    if mistake is None:
        run = document.run(algorithm, options, traced=True)
        questions = recording.questions_of(algorithm, run)
    else:
        made = recording.find_mistake(entry, mistake)
        run, outcome = recording.run_mistaken(
            entry, made, document.graph, document.options_for(algorithm, options), document.notes
        )
        about["title"] = f"WRONG on purpose: {made.title} ({entry.title})"
        told = {"name": made.name, "title": made.title, "why": made.why}
        told |= {"lines": list(made.lines), "outcome": outcome}
        questions = []
    assert run.recorder is not None
    return assemble(about, run.recorder, document, run.result, run.options, questions, told)


def assemble(
    about: Mapping[str, Any],
    recorder: recording.StepRecorder,
    document: GraphDocument,
    result: Result,
    options: Mapping[str, Any] = {},
    questions: Sequence[recording.Question] = (),
    mistake: Mapping[str, Any] | None = None,
) -> Trace:
    """The trace of what a recorder holds. The document gives the layout."""
    graph = recorder.graph
    header = {
        "format": FORMAT,
        "version": VERSION,
        "algorithm": dict(about),
        "pseudocode": [_procedure_data(procedure) for procedure in recorder.script.procedures],
        "legend": dict(recorder.script.legend),
        "options": dict(options),
        "graph": {
            "vertices": graph.labels,
            "directed": graph.directed,
            "edges": graph.edges(),
            "complemented": sorted(graph.complemented),
            "positions": layout.positions(document),
        },
        "panels": copy.deepcopy(recorder.panels),
        "result": store_result(result),
        "questions": store_questions(questions),
    }
    if costs := recorder.costs():
        header["costs"] = costs
    if mistake is not None:
        header["mistake"] = dict(mistake)
    return Trace(header, list(recorder.steps), result)


def _procedure_data(procedure: recording.Procedure) -> dict[str, Any]:
    lines = [
        {"label": line.label, "text": line.text, "coarse": line.coarse, "legend": dict(line.legend)}
        for line in procedure.lines
    ]
    return {"title": procedure.title, "lines": lines}


def _step_data(step: recording.Step) -> dict[str, Any]:
    data = {name: getattr(step, name) for name in step.__dataclass_fields__}
    data["claims"] = [_claim_data(claim) for claim in step.claims]
    return {name: data[name] for name in data if data[name] or name not in ("claims", "charges")}


def _claim_data(claim: recording.Claim) -> dict[str, Any]:
    data = claim._asdict() | {"scope": claim.scope._asdict()}
    if claim.scope == recording.Scope():
        del data["scope"]
    return data
