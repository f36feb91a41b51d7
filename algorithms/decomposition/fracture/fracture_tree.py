"""From a factorizing permutation to the tree in O(n + m): Spinner 2024, Algorithm 3.2.

A splitter of two vertices is adjacent to just one of them, so any module with both holds it too.
A pair's left fracture runs from its leftmost splitter to its first vertex, and its right fracture
likewise. Brackets around all fractures give the fracture tree, which three passes then correct.

Everything here speaks of positions in the permutation, not of vertices. Pair i is the vertices
at positions i and i + 1. A tree is kept as its inner nodes in postorder.
"""

from collections import defaultdict
from itertools import pairwise

from ...core.graph import IndexedGraph
from ...core.tree import Kind, Tree
from ...core.work import Work
from .events import BracketEvents
from .stretches import Stretch, with_children


def tree_from_permutation(
    graph: IndexedGraph, permutation: list[int], work: Work, events: BracketEvents | None = None
) -> Tree | None:
    if not permutation:
        if events is not None:
            events.finish(None)
        return None
    neighbours = _neighbours_by_position(graph, permutation, work)
    leftmost, rightmost = _outermost_splitters(neighbours, work, events)
    nodes = _read_brackets(leftmost, rightmost, work, events)
    nodes = _keep_modules(nodes, leftmost, rightmost, work, events)
    nodes = _drop_repeats(nodes, work, events)
    nodes = _recover_merged(nodes, leftmost, rightmost, work, events)
    tree = _typed_tree(nodes, neighbours, permutation, work, events)
    if events is not None:
        events.finish(tree)
    return tree


def _neighbours_by_position(
    graph: IndexedGraph, permutation: list[int], work: Work
) -> list[list[int]]:
    """The adjacency lists by position, sorted by one bucket pass, between sentinels -1 and n."""
    n = len(permutation)
    by_vertex = [[-1] for _ in permutation]
    for position, vertex in enumerate(permutation):
        for neighbour in graph.adjacency[vertex]:
            by_vertex[neighbour].append(position)
    for listed in by_vertex:
        listed.append(n)
    work.count += n + graph.arc_count
    return [by_vertex[vertex] for vertex in permutation]


def _outermost_splitters(
    neighbours: list[list[int]], work: Work, events: BracketEvents | None
) -> tuple[list[int], list[int]]:
    """For each pair, its leftmost and rightmost splitter, or its own end where it has none.

    A splitter is in just one of the pair's sorted lists, so the outermost are where the lists first
    differ, read from the front and from the back. The sentinels stop both scans.
    """
    leftmost, rightmost = [], []
    if events is not None:
        events.outer_brackets()
    for i, (ours, theirs) in enumerate(pairwise(neighbours)):
        left, right = i, i + 1
        if ours == theirs:  # twins
            work.count += 2 * len(ours) - 3
        else:
            front, back = 1, -2
            while (our_first := ours[front]) == (their_first := theirs[front]):
                front += 1
            while (our_last := ours[back]) == (their_last := theirs[back]):
                back -= 1
            work.count += front - back - 2
            # This is min and max, without their calls. An adjacent pair also differs at its own
            # two positions, which move neither end.
            if our_first < left:
                left = our_first
            if their_first < left:
                left = their_first
            if our_last > right:
                right = our_last
            if their_last > right:
                right = their_last
        leftmost.append(left)
        rightmost.append(right)
        if events is not None:
            events.pair(i, left, right)
    return leftmost, rightmost


def _read_brackets(
    leftmost: list[int], rightmost: list[int], work: Work, events: BracketEvents | None
) -> list[Stretch]:
    """Bracket the whole and each fracture. Every matching pair is a node of the fracture tree."""
    n = len(leftmost) + 1
    opening, closing = [0] * n, [0] * n
    opening[0] = closing[-1] = 1
    for i, (left, right) in enumerate(zip(leftmost, rightmost, strict=True)):
        if left < i:
            opening[left] += 1
            closing[i] += 1
        if right > i + 1:
            opening[i + 1] += 1
            closing[right] += 1
    nodes: list[Stretch] = []
    unclosed: list[int] = []
    for position in range(n):
        if opening[position]:
            unclosed += [position] * opening[position]
        while closing[position]:
            closing[position] -= 1
            nodes.append(Stretch(unclosed.pop(), position))
            work.count += 1
            if events is not None:
                events.node(nodes[-1])
    work.count += n
    return nodes


def _keep_modules(
    nodes: list[Stretch],
    leftmost: list[int],
    rightmost: list[int],
    work: Work,
    events: BracketEvents | None,
) -> list[Stretch]:
    """A node is a module exactly if it holds the splitters of all its pairs (Lemma 3.5)."""
    modules = []
    # Of the largest node so far that begins at each position: its end and outermost splitters.
    end = list(range(len(leftmost) + 1))
    low, high = end.copy(), end.copy()
    for node in nodes:
        first, last = node.first, node.last
        pair, left, right = end[first], low[first], high[first]
        work.count += 1
        while pair < last:
            # Take in the next child, and the pair that straddles the gap before it.
            child = pair + 1
            if leftmost[pair] < left:
                left = leftmost[pair]
            if low[child] < left:
                left = low[child]
            if rightmost[pair] > right:
                right = rightmost[pair]
            if high[child] > right:
                right = high[child]
            pair = end[child]
            work.count += 1
        end[first], low[first], high[first] = last, left, right
        if first <= left and right <= last:
            modules.append(node)
            if events is not None:
                events.module(node)
        elif events is not None:
            events.non_module(node, left if left < first else right)
    return modules


def _drop_repeats(nodes: list[Stretch], work: Work, events: BracketEvents | None) -> list[Stretch]:
    """Drop each node that has one child, which in postorder is a leaf or the node before it."""
    kept: list[Stretch] = []
    for node in nodes:
        work.count += 1
        repeats_node = bool(kept) and (kept[-1].first, kept[-1].last) == (node.first, node.last)
        if node.first < node.last and not repeats_node:
            kept.append(node)
        elif events is not None:
            events.repeat(node)
    return kept


def _recover_merged(
    nodes: list[Stretch],
    leftmost: list[int],
    rightmost: list[int],
    work: Work,
    events: BracketEvents | None,
) -> list[Stretch]:
    """Add the series and parallel nodes that lie merged into a prime parent.

    Their children are runs of twins: neighbouring children whose union has no splitter.
    """
    n = len(leftmost) + 1
    # Nodes that end together come up from the inside out, so these buckets give the postorder.
    ending_at: defaultdict[int, list[Stretch]] = defaultdict(list)
    for node, starts in with_children(nodes, n):
        count, run_start = len(starts), 0
        bounds = [*starts, node.last + 1]
        for k in range(1, count + 1):
            pair = bounds[k] - 1  # between the children k - 1 and k
            if k < count and leftmost[pair] >= bounds[k - 1] and rightmost[pair] < bounds[k + 1]:
                continue
            if 1 < k - run_start < count:
                merged = Stretch(bounds[run_start], pair)
                ending_at[pair].append(merged)
                if events is not None:
                    events.recover(merged, bounds[run_start : k + 1], node)
            run_start = k
        ending_at[node.last].append(node)
        work.count += count
    return [node for last in range(n) if last in ending_at for node in ending_at[last]]


def _typed_tree(
    nodes: list[Stretch],
    neighbours: list[list[int]],
    permutation: list[int],
    work: Work,
    events: BracketEvents | None,
) -> Tree:
    """Type each node by one degree in its quotient: that of the child with the lightest vertex.

    Scanning that vertex's list is paid for by a heavier sibling's, which goes no further up.
    """
    # Of the largest node so far that begins at each position: its tree and its lightest vertex.
    trees = [Tree("leaf", (), vertex) for vertex in permutation]
    delegate = list(range(len(permutation)))
    weight = [len(listed) - 2 for listed in neighbours]
    for node, starts in with_children(nodes, len(permutation)):
        delegates = [delegate[start] for start in starts]
        lightest = delegate[node.first] = min(delegates, key=weight.__getitem__)
        degree = len(set(neighbours[lightest]).intersection(delegates))
        kind: Kind = (
            "parallel" if degree == 0 else "series" if degree == len(starts) - 1 else "prime"
        )
        trees[node.first] = Tree(kind, [trees[start] for start in starts])
        work.count += len(starts) + weight[lightest]
        if events is not None:
            events.node_type(node, kind, lightest, delegates)
    return trees[0]
