"""Our browser code as Streamlit components."""

from typing import Any

import streamlit as st

from ..server.routes import player_file
from ..web.assets import module_source


def view_component(view: str) -> Any:
    """A board's view, mounted by the Streamlit host."""
    action = """component.parentElement.adoptedStyleSheets = [sheet];
    modules[0].show(component, modules[1]);"""
    return _component(view, ("hosts/streamlit.js", f"boards/{view}/view.js"), action)


def session_component(function: str) -> Any:
    """One of the functions of hosts/session.js."""
    return _component(function, ("hosts/session.js",), f"modules[0].{function}(component);")


def files_component(function: str) -> Any:
    """One of the functions of boards/files.js."""
    action = f"modules[0].{function}(component);"
    return _component(f"files {function}", ("boards/files.js",), action)


@st.cache_resource(show_spinner=False)
def _component(name: str, paths: tuple[str, ...], action: str) -> Any:
    # Streamlit sends this script again whenever the data changes, so it only fetches the real one.
    script = f"""export default function (component) {{
  import(new URL("{player_file()}", location.href).href).then(async ({{ loadModule, sheet }}) => {{
    const modules = await Promise.all({list(paths)}.map(loadModule));
    {action}
  }});
}}
"""
    return st.components.v2.component(_name(name), js=script)


@st.cache_resource(show_spinner=False)
def light_component(module: str) -> Any:
    """The default export of a module that imports nothing. It works without the player's code."""
    return st.components.v2.component(_name(module), js=module_source(module))


def _name(module: str) -> str:
    return "gallai_" + "".join(c if c.isalnum() else "_" for c in module)
