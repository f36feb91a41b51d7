"""Showing an M tree in a panel."""

from collections.abc import Callable
from functools import reduce
from itertools import count, filterfalse
from operator import attrgetter, iadd
from typing import NamedTuple

from ....core.tree import Kind
from ....tracing.views.base import Key
from ....tracing.views.forest import ForestView, NodeLook
from ..m_tree import DEGENERATE, MTree


class DrawnSubtree(NamedTuple):
    least: int
    key: Key
    leaves: list[int]
    """From left to right."""
    allowed: int
    """How many sets of two or more vertices it takes for possible modules."""


def draw_m_tree(
    view: ForestView,
    tree: MTree,
    key: Callable[[int], Key],
    look: Callable[[int], NodeLook],
    unchanged: dict[int, DrawnSubtree] | None = None,
) -> DrawnSubtree:
    """The subtrees in `unchanged` are on show and are not looked at. It gains all the others.

    A degenerate node's children stand in starting order, so that they do not jump about.
    """
    drawn = {} if unchanged is None else unchanged
    top_down = [tree.root]
    for node in top_down:
        top_down += filterfalse(drawn.__contains__, tree.children[node])
    families: dict[Key | None, dict[Key, float]] = {None: {key(tree.root): 0}}
    for node in reversed(top_down):
        own, below = key(node), list(map(drawn.__getitem__, tree.children[node]))
        view.restyle(own, look(node))
        if not below:
            drawn[node], families[own] = DrawnSubtree(node, own, [node], 0), {}
            continue
        if is_degenerate := tree.kind[node] in DEGENERATE:
            below.sort(key=attrgetter("least"))
        least, keys, leaves, allowed = zip(*below, strict=True)
        families[own] = dict(zip(keys, least if is_degenerate else count(), strict=False))
        own_sets = 2 ** len(below) - len(below) - 1 if is_degenerate else 1
        in_order: list[int] = reduce(iadd, leaves, [])
        drawn[node] = DrawnSubtree(min(least), own, in_order, own_sets + sum(allowed))
    view.redraw(families)
    return drawn[tree.root]


def kind_look(kind: Kind, note: str | None = None) -> NodeLook:
    """The paper's prime nodes need be no modules, so they are shown as *rigid*."""
    if kind == "prime":
        return NodeLook(label="rigid", note=note)
    return NodeLook(kind=None if kind == "leaf" else kind, note=note)
