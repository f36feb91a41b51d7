"""A trace's questions as JSON, and read back from JSON that the schema has passed."""

from collections.abc import Iterable, Mapping
from typing import Any

from .._core import FormatError, recording


def store_questions(questions: Iterable[recording.Question]) -> list[dict[str, Any]]:
    """What `dataclasses.asdict` would give, without its copy of every number."""
    return [
        vars(question)
        | {"prompt": vars(question.prompt), "explanation": vars(question.explanation)}
        | {"choices": [_choice_data(choice) for choice in question.choices]}
        for question in questions
    ]


def restore_questions(header: Mapping[str, Any]) -> list[recording.Question]:
    return [_question(data) for data in header.get("questions", ())]


def check_questions(
    questions: list[recording.Question], vertex_count: int, step_count: int
) -> None:
    """Check what a schema cannot: that every index points at something."""
    previous = 0
    for number, question in enumerate(questions, 1):
        if (fault := _fault(question, previous, vertex_count, step_count)) is not None:
            raise FormatError(f"Question {number} of the trace is damaged: {fault}.")
        previous = question.step


def _fault(
    question: recording.Question, previous: int, vertex_count: int, step_count: int
) -> str | None:
    if not previous < question.step < step_count:
        return f"its step must lie after step {previous} and before step {step_count}"
    texts = [question.prompt, question.explanation]
    texts += [text for choice in question.choices for text in (choice.label, choice.why)]
    targets = [target for listed in question.focus.values() for target in listed]
    named = [v for text in texts for _, v in text.mentions]
    named += [v for choice in question.choices for v in choice.vertices]
    named += [v for target in targets if isinstance(target, tuple) for v in target]
    named += [target for target in targets if isinstance(target, int)]
    if max(named, default=-1) >= vertex_count:
        return f"{max(named)} is not the index of a vertex"
    for answer in question.answers:
        if answer != sorted(set(answer)) or max(answer, default=0) >= len(question.choices):
            return f"the answer {answer} is not a list of its choices in ascending order"
        unbroken = bool(answer) and answer[-1] - answer[0] + 1 == len(answer)
        if not {"one": len(answer) == 1, "set": True, "stretch": unbroken}[question.shape]:
            return f"the answer {answer} does not have the shape “{question.shape}”"
    return None


def _choice_data(choice: recording.Choice) -> dict[str, Any]:
    return vars(choice) | {"label": vars(choice.label), "why": vars(choice.why)}


def _question(data: Mapping[str, Any]) -> recording.Question:
    return recording.Question(
        data["step"],
        data["kind"],
        data["shape"],
        _text(data["prompt"]),
        {
            role: [tuple(target) if isinstance(target, list) else target for target in targets]
            for role, targets in data["focus"].items()
        },
        dict(data["legend"]),
        [
            recording.Choice(_text(c["label"]), list(c["vertices"]), _text(c["why"]))
            for c in data["choices"]
        ],
        [list(answer) for answer in data["answers"]],
        _text(data["explanation"]),
    )


def _text(data: Mapping[str, Any]) -> recording.Text:
    return recording.Text(data["text"], [(offset, vertex) for offset, vertex in data["mentions"]])
