"""Questions on LINEAR. Each speaks of the graph of the call that is under way."""

from ....tracing.captions import braces, name, sequence
from ....tracing.questions.drafts import Draft, a_stretch, some_vertices, yes_or_no
from ....tracing.questions.modules import is_it_a_module
from ....tracing.questions.moment import Kind, Moment, vertices_in

_SPINE_NODES = ("series", "parallel", "prime")


def _second_layer(at: Moment) -> Draft | None:
    (x,), arcs, whole = vertices_in(at.step, "pivot"), at.arcs, at.within()
    near = [v for v in whole if arcs.has(x, v)]
    far = [v for v in whole if v != x and not arcs.has(x, v)]
    through = {v: next((u for u in near if arcs.has(u, v)), None) for v in far}
    layer = [v for v in far if through[v] is not None]

    def why(v: int) -> str:
        if v not in through:
            return f"{name(v)} is adjacent to the pivot, so it is in the first layer, N₀."
        if (u := through[v]) is None:
            return f"{name(v)} has no neighbour in N₀, which is {braces(near)}."
        return f"{sequence([x, u, v], ' – ')} is a shortest path from the pivot."

    scope = f" of {braces(whole)}" if len(whole) < len(arcs.vertices) else ""
    draft = some_vertices(
        f"The next pivot is {name(x)}. Which vertices{scope} will form its second layer, N₁, at "
        "distance two?",
        near + far,
        [layer],
        why,
        f"N₀ is the pivot's neighbours, {braces(near)}. Their other neighbours form N₁.",
    )
    return draft.showing("pivot", "pivot", [x]) if draft and layer else None


def _survivor(at: Moment) -> Draft | None:
    """Of the nodes in the layers' trees, the largest: will it outlast the merge?"""
    whole = at.within()
    inside = filter(set(whole).issuperset, at.leaves("row").values())
    nodes = [under for under in inside if len(under) < len(whole)]
    return is_it_a_module(at.arcs, max(nodes, key=len, default=[]), whole)


def _cuts_a_tree(at: Moment) -> Draft:
    (z,), seen = vertices_in(at.step, "splitter"), set(vertices_in(at.step, "neighbour"))
    layer = next(part for part in at.parts().values() if seen.issubset(part))
    nodes = filter(set(layer).issuperset, at.leaves("row").values())
    cut = max(
        (node for node in nodes if 0 < len(seen & set(node)) < len(node)), key=len, default=[]
    )
    reason = f"{name(z)} sees each tree of the layer whole or not at all."
    if cut:
        x, y = min(seen.intersection(cut)), min(set(cut) - seen)
        reason = f"{at.arcs.view_of_pair(z, x, y)}, and both lie in the tree {braces(cut)}."
    prompt = f"{name(z)} refines the layer {braces(layer)} next. Does it split one of its trees?"
    draft = yes_or_no(prompt, bool(cut), reason).showing("current", "the layer", layer)
    return draft.showing("splitter", "refining vertex", [z])


def _next_on_spine(at: Moment) -> Draft | None:
    (x,), whole = vertices_in(at.step, "pivot"), set(at.within())
    found = next(step for step in (at.step, *at.ahead()) if step.line in _SPINE_NODES)
    inner, outer = at.parts()[f"pivot{x}"], vertices_in(found, "accepted")
    row = [v for v in at.order() if v in whole]
    places = [position for position, v in enumerate(row) if v in outer]

    def why(v: int) -> str:
        if v in inner:
            return f"{name(v)} is in M, and the next module contains M."
        if v in outer:
            return f"Any run of boxes that extends M but leaves out {name(v)} has a splitter."
        return f"A stretch that stops short of {name(v)} is a module already."

    scope = f" of the graph on {braces(whole)}" if len(whole) < len(at.arcs.vertices) else ""
    draft = a_stretch(
        f"M is {braces(inner)}. Which is the shortest run of boxes that extends M and is a "
        f"module{scope}?",
        row,
        places[0],
        places[-1],
        why,
        f"{braces(outer)} has no splitter among these vertices, and every shorter run has one.",
    )
    if draft is None or len(at.parts()) < 3 or len(row) < 4:
        return None
    return draft.showing("current", "M", inner)


QUESTIONS = (
    Kind("spine", ("both", "series", "parallel"), _next_on_spine, most=3),
    Kind("module", ("merge",), _survivor, most=3),
    Kind("layer", ("pivot",), _second_layer),
    Kind("cuts-a-tree", ("active",), _cuts_a_tree),
)
