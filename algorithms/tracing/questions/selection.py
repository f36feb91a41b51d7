"""Choosing a few varied questions from all that a run could ask."""

from collections.abc import Sequence
from itertools import chain, zip_longest
from typing import NamedTuple

from .. import playback
from ..captions import resolve
from ..recorder import StepRecorder
from ..step import Step
from .arcs import Arcs
from .drafts import Draft
from .moment import FinalTree, Kind, Moment
from .question import Question

MOST_QUESTIONS = 12
_ENOUGH = 6
"""Up to this many, a kind may exceed its quota."""
_MOST_TRIED = 40
"""Steps tried for each kind, so that a long run costs no more than a short one."""


class _Found(NamedTuple):
    """Wording a draft out is slow, so it waits until the draft is chosen."""

    step: int
    kind: str
    draft: Draft

    def finished(self, labels: Sequence[str]) -> Question:
        return self.draft.finished(self.step, self.kind, labels)


def select(kinds: Sequence[Kind], arcs: Arcs, recorder: StepRecorder) -> list[Question]:
    """The kinds take turns, and no two questions share a step or a prompt."""
    found, labels = _drafts(kinds, arcs, recorder.steps, recorder.state), arcs.graph.labels
    ranked = [_varied([f for f in found if f.kind == kind.name], labels) for kind in kinds]
    within_quota = [best[: kind.most] for kind, best in zip(kinds, ranked, strict=True)]
    chosen: dict[int, _Found] = {}
    for supply, limit in ((within_quota, MOST_QUESTIONS), (ranked, _ENOUGH)):
        for one in filter(None, chain.from_iterable(zip_longest(*supply))):
            prompts = (resolve(other.draft.prompt, labels) for other in chosen.values())
            if len(chosen) < limit and resolve(one.draft.prompt, labels) not in prompts:
                chosen.setdefault(one.step, one)
    return [chosen[step].finished(labels) for step in sorted(chosen)]


def candidates(kinds: Sequence[Kind], arcs: Arcs, steps: Sequence[Step]) -> list[Question]:
    found = _drafts(kinds, arcs, steps, playback.state_after(steps))
    return [one.finished(arcs.graph.labels) for one in found]


def _drafts(
    kinds: Sequence[Kind], arcs: Arcs, steps: Sequence[Step], last_state: playback.State
) -> list[_Found]:
    due: dict[int, list[Kind]] = {}
    for kind in kinds:
        places = [i for i, step in enumerate(steps) if i and step.line in kind.lines]
        half = _MOST_TRIED // 2
        for i in places[:half] + places[half :: max(1, len(places) // half)]:
            due.setdefault(i, []).append(kind)
    found, final_tree = [], FinalTree(last_state)
    state: playback.State = {}
    for i in range(max(due, default=-1) + 1):
        for kind in due.get(i, ()):
            if (draft := kind.write(Moment(arcs, steps, i, state, final_tree))) is not None:
                found.append(_Found(i, kind.name, draft))
        playback.apply(state, steps[i])
    return found


def _varied(found: list[_Found], labels: Sequence[str]) -> list[_Found]:
    """Start from the richest, then prefer a new answer, far from the questions already taken."""
    solutions = {one.step: one.draft.solution(labels) for one in found}
    taken: list[_Found] = []
    answered: set[str] = set()

    def merit(one: _Found) -> tuple[bool, bool, int, int]:
        choices = len(one.draft.offers)
        distance = min([abs(one.step - other.step) for other in taken], default=0)
        is_mixed = all(0 < len(answer) < choices for answer in one.draft.answers)
        return solutions[one.step] not in answered, is_mixed, min(choices, 5), distance

    rest = list(found)
    while rest and len(taken) < _ENOUGH:
        taken.append(max(rest, key=merit))
        answered.add(solutions[taken[-1].step])
        rest.remove(taken[-1])
    return taken
