"""The captions and panels of Chain and ROP, which work on the quotient."""

from collections.abc import Iterable

from ....core.graph import IndexedGraph
from ....core.tree import Kind
from ....partitioning.replay.story import PartitionStory
from ....structures.ordered_partition import OrderedPartition
from ....tracing.captions import braces, name, names, sequence
from ....tracing.claims import Scope, claim
from ....tracing.views.graph import GraphView


class SpineStory(PartitionStory):
    def take_quotient(
        self, view: GraphView, delegates: list[int], modules: list[list[int]]
    ) -> None:
        self.quotient = view
        self.delegates = delegates
        self.stand_for(delegates, modules)
        self.v = name(delegates[0])
        self.in_q = Scope("of Q", within=delegates)
        self.row.arrange(range(len(delegates)))
        self._narrow_to(range(len(delegates)))

    def pair(self, kind: Kind) -> None:
        self.tell("pair", self.pair_caption(kind))

    def pair_caption(self, kind: Kind) -> str:
        joined = "they are adjacent" if kind == "series" else "they are not adjacent"
        return (
            f"Q has just two vertices, {names(self.delegates)}, and "
            f"{claim(joined, kind, *self.members)}. So the spine is one {kind} node."
        )

    def begin_chain(self, nested: list[list[int]]) -> None:
        self.depth = self.recorder.depth + 1
        v, *others = self.delegates
        words = f"the modules of Q with several vertices all contain {self.v}"
        self.tell(
            "chain",
            f"We shrank every module without {self.v}, so "
            f"{claim(words, 'largest-avoiding', v, *others, scope=self.in_q)}. "
            "They lie one inside another, like the layers of an onion. Chain will peel them off, "
            "from the outside in.",
            centre=self.delegates[:1],
        )
        self.begin(IndexedGraph(self.delegates, nested), self.delegates, self.members)

    def seed_caption(self, others: list[int]) -> str:
        return f"Partition now runs on Q. {super().seed_caption(others)}"

    def number(self, order: list[int]) -> None:
        self.end()
        for number, vertex in enumerate(self.named(order), 1):
            self.quotient.mark_vertex(vertex, badge=str(number))
        self.tell(
            "number",
            f"We number Q in the order {sequence(self.named(order))}. Neighbours were always "
            "pushed away from the pivot. So in any connected layer, the highest number is on the "
            f"outside: no smaller module around {self.v} holds it.",
        )
        self.row.empty()

    def choose_child(self, partition: OrderedPartition, w: int, is_isolated: bool) -> None:
        self.partition = partition
        layer = partition.members(partition.part_of[0])
        self._narrow_to(layer)
        shown, chosen = braces(self.named(layer)), name(self.delegates[w])
        vertex, others = self.delegates[w], self.named(i for i in layer if i != w)
        self.in_layer = Scope("the layer", within=self.named(layer))
        is_child = claim(
            f"{chosen} is a child of the layer's top node",
            "child-of-root",
            vertex,
            scope=self.in_layer,
        )
        why = (
            claim(f"In the layer {shown}, {chosen} has no neighbour.", "sees", vertex, (), others)
            if is_isolated
            else f"The layer {shown} has no lone vertex, and its highest number is on {chosen}."
        )
        self.tell(
            "child",
            f"{why} So {is_child}, and the largest modules without it are the other children.",
            centre=[self.delegates[w]],
        )

    def ancestor(self, kind: Kind, peeled: list[int]) -> None:
        self.end()
        partition = self.partition
        inner = [] if 0 in peeled else self.named(partition.members(partition.part_of[0]))
        why = {
            "parallel": "No edge joins the two parts",
            "series": "All edges run between the two parts",
            "prime": "There are more than two parts",
        }[kind]
        children = names(sorted(self.named(peeled)))
        module = claim(f"the module {braces(inner)} of Q", "module", inner, scope=self.in_q)
        node = claim(f"this node is {kind}", kind, *self.named(peeled), *([inner] if inner else []))
        ending = (
            f"{children}, and {module}. That is the next layer."
            if inner
            else f"{children}. We have reached {self.v}, so the spine is complete."
        )
        self.tell(
            "ancestor",
            f"{why}, so {node}. Its children are {ending}",
            accepted=self.named(peeled),
            current=inner,
        )

    def _narrow_to(self, layer: Iterable[int]) -> None:
        self.outside = self.recorder.outside(self.with_modules(self.named(layer)))
