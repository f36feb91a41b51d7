"""What a caption says of the graph, as data.

Each function gives words for a caption, with the claim hidden in them. The recorder moves the
claim into the step, so a step holds exactly the claims whose words it shows. The tests hold every
kind of claim to an oracle in `tests/support/claims/`.
"""

import json
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from .captions import aside, asides, braces, name, names, resolve

_are_kept = ContextVar("claims_are_kept", default=True)


class Scope(NamedTuple):
    """The graph that a claim is about: the closure, then its subgraph, then the complement.

    A quotient is the subgraph on one vertex of each module.
    """

    words: str = ""
    """How the caption says it, such as "within this layer"."""
    within: Sequence[int] | None = None
    complement: bool = False
    closure: bool = False


WHOLE_GRAPH = Scope()


class Claim(NamedTuple):
    kind: str
    about: list[list[int]]
    """Lists of vertices, whose meaning depends on the kind."""
    holds: bool
    """False if the caption denies it."""
    scope: Scope
    words: str


def claim(
    words: str,
    kind: str,
    *about: int | Iterable[int],
    scope: Scope = WHOLE_GRAPH,
    holds: bool = True,
) -> str:
    """Your own words, which should name the scope unless the rest of the caption does."""
    if not _are_kept.get():
        return words
    lists = [[one] if isinstance(one, int) else list(one) for one in about]
    within = None if scope.within is None else sorted(scope.within)
    return words + aside(json.dumps([kind, lists, holds, scope._replace(within=within), words]))


@contextmanager
def claims_kept(kept: bool) -> Iterator[None]:
    """If not, `claim` gives just its words, and spares the packing of sets that nobody reads."""
    before = _are_kept.set(kept)
    try:
        yield
    finally:
        _are_kept.reset(before)


def in_general(words: str) -> str:
    """A definition, a rule or a question, which sounds like a claim but is about no one set."""
    return claim(words, "general")


def is_module(vertices: Iterable[int], scope: Scope = WHOLE_GRAPH, holds: bool = True) -> str:
    """`{1, 2} is a module within this layer`, or `{1, 2} is no module`."""
    listed = list(vertices)
    words = f"{braces(listed)} is {'a' if holds else 'no'} module {scope.words}".rstrip()
    return claim(words, "module", listed, scope=scope, holds=holds)


def sees(
    vertex: int, adjacent: Sequence[int], apart: Sequence[int] = (), scope: Scope = WHOLE_GRAPH
) -> str:
    """`3 is adjacent to 1 and 2 but not to 4`. One of the lists may be empty."""
    if not adjacent:
        words = f"is not adjacent to {names(apart, 'or')}"
    else:
        but = f" but not to {names(apart, 'or')}" if apart else ""
        words = f"is adjacent to {names(adjacent)}{but}"
    words = f"{name(vertex)} {words} {scope.words}".rstrip()
    return claim(words, "sees", vertex, adjacent, apart, scope=scope)


def claims_in(caption: str, labels: Sequence[str]) -> list[Claim]:
    found = []
    for text in asides(caption):
        kind, about, holds, (where, *scope), words = json.loads(text)
        where, words = (resolve(said, labels)[0] for said in (where, words))
        found.append(Claim(kind, about, holds, Scope(where, *scope), words))
    return found
