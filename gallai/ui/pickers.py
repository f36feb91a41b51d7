"""The menus that choose the algorithm and the graph."""

import json
from collections import Counter

import streamlit as st

from .._core import ALGORITHMS, GallaiError, by_question
from ..inputs.recent import graph_key
from ..inputs.samples import samples, suited_samples
from .components import light_component
from .workspace import Workspace


def algorithm_picker(workspace: Workspace) -> None:
    """A menu of the algorithms, under the questions that they answer."""
    current = ALGORITHMS[workspace.algorithm]
    questions = [
        [question, [[entry.name, entry.title] for entry in entries]]
        for question, entries in by_question().items()
    ]

    choices = st.session_state.get("algorithm_choices", 0)

    def choose() -> None:
        st.session_state.algorithm_choices = choices + 1
        name = st.session_state.algorithms.get("chosen")
        if name in ALGORITHMS and name != current.name:
            workspace.use_algorithm(name)

    # A new key makes a new menu, which is how a choice closes it.
    with st.popover(current.title, width=270, key=f"algorithm-{current.name}-{choices}"):
        light_component("hosts/algorithm-menu.js")(
            key="algorithms",
            # A list would make Streamlit import pandas, to see whether it is a table.
            data={"questions": json.dumps(questions), "current": current.name},
            on_chosen_change=choose,
        )


def graph_picker(workspace: Workspace) -> None:
    """The visitor's recent graphs, then the samples that suit the algorithm, then the rest."""
    recent = dict(workspace.recent.entries)
    current = workspace.sample or graph_key(workspace.document)
    titles = {} if workspace.sample or current in recent else {current: "Yours: a blank drawing"}
    # Streamlit tells the choices apart by their words.
    uses: Counter[str] = Counter()
    for name, entry in recent.items():
        uses[entry.label] += 1
        count = uses[entry.label]
        titles[name] = f"Yours: {entry.label}" + f" ({count})" * (count > 1)
    titles |= {n: samples()[n].title for n in [*suited_samples(workspace.algorithm), *samples()]}
    # With a menu for each graph, one that is out of date cannot put its graph back.
    key = f"graph-{current}-{hash(titles[current])}"

    def choose() -> None:
        chosen = st.session_state[key]
        # A rerun that follows a change of graph at once still reports the old menu.
        if chosen == current:
            return
        if chosen in samples():
            workspace.use_sample(chosen)
        elif chosen in recent:
            try:
                workspace.use_own(recent[chosen].document())
            except GallaiError:
                st.toast("The browser's copy of that graph is damaged, or from a newer Gallai.")

    st.session_state[key] = current
    st.selectbox(
        "Graph",
        titles,
        format_func=titles.__getitem__,
        key=key,
        on_change=choose,
        label_visibility="collapsed",
        width=250,
    )
