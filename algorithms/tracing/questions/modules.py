"""Questions about modules and splits, which several algorithms share."""

from collections.abc import Sequence
from itertools import combinations

from ..captions import braces, name, names, sequence
from .arcs import Arcs
from .drafts import Draft, one_option, one_vertex, some_vertices, yes_or_no
from .moment import Moment, vertices_in

LARGEST_SET = 40
"""Nobody checks a larger one by eye."""


def split_by(arcs: Arcs, pivot: int, part: Sequence[int]) -> Draft | None:
    """Which vertices of a part does a pivot split off? Any one of the pieces is right."""
    pieces: dict[tuple[bool, bool], list[int]] = {}
    for v in sorted(part):
        pieces.setdefault(arcs.between(pivot, v), []).append(v)
    if len(pieces) < 2 or len(part) < 3:
        return None
    sides = [pieces[key] for key in sorted(pieces, reverse=True)]
    draft = some_vertices(
        f"The pivot {name(pivot)} is about to split the part {braces(part)}. Which vertices split "
        f"off together? Choose {'either' if len(sides) == 2 else 'any one'} piece.",
        part,
        sides,
        lambda v: (
            f"{name(pivot)} {arcs.relation(pivot, v)}. A piece holds just the vertices that the "
            "pivot sees alike."
        ),
        f"The pieces are {' and '.join(map(braces, sides))}. No module without {name(pivot)} can "
        "hold vertices of two pieces.",
    )
    if draft is None or not all(draft.answers):
        return None
    return draft.showing("current", "the part", part).showing("pivot", "pivot", [pivot])


def next_split(at: Moment) -> Draft | None:
    """Asked before any step in which one pivot cuts one box of a row in two."""
    pivots, seen = vertices_in(at.step, "pivot"), set(vertices_in(at.step, "neighbour"))
    cut = seen.union(vertices_in(at.step, "non_neighbour"))
    rows = dict.fromkeys(change.panel for change in at.step.changes if change.table == "part")
    parts = [part for row in rows for part in at.parts(row).values() if set(part) == cut]
    if len(pivots) != 1 or not parts or pivots[0] in cut:
        return None
    # A pivot of a digraph may cut by arcs out now, and by arcs in at a later step.
    if len({(v in seen, at.arcs.between(pivots[0], v)) for v in cut}) != 2:
        return None
    return split_by(at.arcs, pivots[0], parts[0])


def splitters_of(arcs: Arcs, x: int, y: int, prompt: str) -> Draft | None:
    others = [z for z in arcs.vertices if z not in (x, y)]
    splitters = [z for z in others if arcs.between(z, x) != arcs.between(z, y)]
    draft = some_vertices(
        prompt,
        others,
        [splitters],
        lambda z: f"{arcs.view_of_pair(z, x, y)}. A splitter sees the two differently.",
        f"{names(splitters)} can tell {names([x, y])} apart, and no other vertex can."
        if splitters
        else f"No vertex tells {names([x, y])} apart: they are twins.",
    )
    return draft and draft.showing("current", "the pair", [x, y])


def module_avoiding(arcs: Arcs, avoided: int, within: Sequence[int]) -> Draft | None:
    """Which vertices share the largest part, once the module `within` is partitioned?"""
    if not 3 < len(within) <= LARGEST_SET:
        return None
    part, reasons = max(
        (_part_of(arcs, u, avoided, within) for u in within if u != avoided),
        key=lambda found: len(found[0]),
    )
    u = part[0]
    scope = f" inside {braces(within)}" if len(within) < len(arcs.vertices) else ""
    draft = some_vertices(
        f"Which other vertices belong to the largest module{scope} that holds {name(u)} but not "
        f"{name(avoided)}, if any?",
        [v for v in within if v not in (u, avoided)],
        [part],
        lambda v: reasons.get(v, f"No vertex outside that module tells {names([u, v])} apart."),
        f"That module is {braces(part)}. Partitioning will leave it as one part.",
    )
    draft = draft and draft.showing("centre", "avoided", [avoided])
    return draft and draft.showing("current", "in the module", [u])


def _part_of(
    arcs: Arcs, u: int, avoided: int, within: Sequence[int]
) -> tuple[list[int], dict[int, str]]:
    """The largest module with u and without `avoided`, and why each other vertex is left out."""
    part, outside = [u, *(v for v in within if v not in (u, avoided))], [avoided]
    reasons: dict[int, str] = {}
    for z in outside:
        for v in [v for v in part if arcs.between(z, v) != arcs.between(z, u)]:
            part.remove(v)
            outside.append(v)
            reasons[v] = (
                f"{arcs.view_of_pair(z, u, v)}. So a module with both would hold {name(z)}"
                + ("." if z == avoided else f", and in the end {name(avoided)}.")
            )
    return part, reasons


def is_it_a_module(
    arcs: Arcs, members: Sequence[int], within: Sequence[int] | None = None
) -> Draft | None:
    """Of the whole graph, or of the part of it on `within`."""
    among = arcs.vertices if within is None else within
    if not 1 < len(members) < min(len(among), LARGEST_SET):
        return None
    found = arcs.splitter(members, among)
    scope = f" of the graph on {braces(among)}" if len(among) < len(arcs.vertices) else ""
    if found is None:
        reason = f"Every other vertex{scope} sees all of {braces(members)} alike."
    else:
        reason = f"{arcs.view_of_pair(*found)}, and it lies outside the set: it is a splitter."
    prompt = f"Is the node {braces(members)} a module{scope}?"
    return yes_or_no(prompt, found is None, reason).showing("current", "the node", members)


def judged_node(at: Moment) -> Draft | None:
    """Asked before a step that accepts a node as a module, or rejects it."""
    role = "rejected" if "rejected" in at.step.focus else "accepted"
    draft = is_it_a_module(at.arcs, vertices_in(at.step, role))
    return draft and draft.showing("current", "the node", at.step.focus[role])


def type_of_node(at: Moment, members: Sequence[int], name_children: bool = True) -> Draft | None:
    """The type of a node of the decomposition tree, given by its vertices."""
    arcs, children = at.arcs, at.final_tree.children(members)
    if not 1 < len(children) <= LARGEST_SET:
        return None
    delegates = sorted(min(child) for child in children)
    example: dict[int, tuple[int, int]] = {}  # A pair of children for each number of arcs.
    for u, v in combinations(delegates, 2):
        example.setdefault(sum(arcs.between(u, v)), (u, v))
    scores = {sum(arcs.has(u, v) for v in delegates) for u in delegates}
    kinds = {0: "parallel", 2: "series"} | ({1: "linear"} if len(scores) == len(delegates) else {})
    right = kinds.get(min(example), "prime") if len(example) == 1 else "prime"
    joined = "joined both ways" if arcs.directed else "joined"
    rules = {
        "parallel": "no two children are joined",
        "series": f"every two children are {joined}",
        "linear": "the children stand in a row, with arcs from each to all later ones and no more",
    }

    def against(kind: str, arc_count: int) -> str:
        for count, (u, v) in example.items():
            if count != arc_count:
                return f"In a {kind} node {rules[kind]}, but {name(u)} {arcs.relation(u, v)}."
        return f"In a {kind} node {rules[kind]}, but here the arcs form a cycle."

    options = {
        kind: f"Here {rules[kind]}: the node is {kind}." if kind == right else against(kind, count)
        for count, kind in ((2, "series"), (0, "parallel"), (1, "linear"))
        if arcs.directed or kind != "linear"
    }
    options["prime"] = (
        f"The children are neither all {joined} nor all apart"
        f"{', nor in a row' if arcs.directed else ''}, so the node is prime."
        if right == "prime"
        else f"A node is prime only if no other type fits, and here {rules[right]}."
    )
    prompt = f"What type is the node {braces(members)}?"
    if name_children and len(children) < len(members) and len(children) <= 5:
        shown = [braces(c) if len(c) > 1 else name(c[0]) for c in sorted(children, key=min)]
        prompt += f" Its children are {', '.join(shown[:-1])} and {shown[-1]}."
    return one_option(prompt, options, right).showing("current", "the node", members)


def avoiding(at: Moment) -> Draft | None:
    """Asked before the step that picks the vertex to avoid."""
    (avoided,) = vertices_in(at.step, "centre")
    return module_avoiding(at.arcs, avoided, vertices_in(at.step, "current") or at.within())


def end_of_p4(at: Moment) -> Draft | None:
    """Asked before a step that shows a P4. Any vertex that completes its first three is right."""
    a, b, c, _ = vertices_in(at.step, "rejected" if "rejected" in at.step.focus else "current")
    has = at.arcs.has
    others = [v for v in at.arcs.vertices if v not in (a, b, c)]
    ends = [v for v in others if has(v, c) and not has(v, a) and not has(v, b)]

    def why(v: int) -> str:
        if not has(v, c):
            return f"{name(v)} is not adjacent to {name(c)}, so it does not extend the path."
        if chords := [u for u in (a, b) if has(v, u)]:
            return f"{name(v)} is adjacent to {names(chords)}, and a P4 has no chord."
        return f"{name(v)} is adjacent to {name(c)} alone."

    draft = one_vertex(
        f"Which vertex extends the path {sequence([a, b, c], ' – ')} beyond {name(c)} to a P4?",
        others,
        ends,
        why,
        f"The last vertex must be adjacent to {name(c)}, and to neither {name(a)} nor {name(b)}. "
        f"That leaves {names(ends, 'or')}.",
    )
    return draft and draft.showing("current", "the path", [a, b, c, (a, b), (b, c)])
