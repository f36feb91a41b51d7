"""What Predict asks about `transitive`."""

from dataclasses import replace

from ....tracing.questions.drafts import Draft
from ....tracing.questions.modules import type_of_node
from ....tracing.questions.moment import Kind, Moment, vertices_in
from ...replay.contraction_question import COMPONENT


def _directed_type(at: Moment) -> Draft | None:
    groups = (vertices_in(at.step, role) for role in at.step.focus if role.startswith("group"))
    members = [v for group in groups for v in group]
    draft = type_of_node(at, members)
    # An unchecked run on a digraph that is not transitive ends with nodes that are no modules.
    if draft is None or any(map(at.arcs.splitter, [members, *at.final_tree.children(members)])):
        return None
    return replace(draft, prompt=f"Keep the arrowheads in mind. {draft.prompt}")


QUESTIONS = (Kind("type", ("node",), _directed_type, most=5), COMPONENT)
