"""The scripts and styles of a page, gathered by following the imports of its entry module.

An entry is a path under this folder, or a glob for several. See docs/contributing/player.md.
"""

import base64
import gzip
import json
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from .linking import imports_of, linked

LAYERS = ("shared", "player", "exercises", "lessons", "boards", "hosts")
"""A module imports from its own layer and earlier ones. Styles cascade in the same order."""
EVERY_MODULE = "**/*.js"

_WEB = Path(__file__).parent
_LOADER = "shared/loader.js"
_KATEX = "shared/katex.js"
_THEME = "shared/theme.css"


def module_source(path: str) -> str:
    if path == _KATEX and not (_WEB / path).exists():
        return katex()
    return (_WEB / path).read_text(encoding="utf-8")


def modules_of(entry: str) -> list[str]:
    """The entry, and all that it imports, directly or not."""
    waiting = [path.relative_to(_WEB).as_posix() for path in _WEB.glob(entry)]
    if not waiting:
        raise FileNotFoundError(_WEB / entry)
    found = set()
    while waiting:
        if (module := waiting.pop()) not in found:
            found.add(module)
            waiting += imports_of(module, module_source(module))
    return sorted(found - {_LOADER})


def sheets_of(entry: str) -> list[str]:
    """The theme, and for each module `folder/name.js`, `name.css` and `folder.css` beside it."""
    sheets = {
        path.with_name(f"{name}.css")
        for path in map(Path, modules_of(entry))
        for name in (path.stem, path.parent.name)
    }
    ordered = sorted(sheets, key=lambda p: (LAYERS.index(p.parts[0]), len(p.parts), p.parts))
    return [_THEME, *(path.as_posix() for path in ordered if (_WEB / path).exists())]


@cache
def styles(entry: str = EVERY_MODULE) -> str:
    return "\n".join(map(module_source, sheets_of(entry)))


@cache
def loader_script(entry: str = EVERY_MODULE) -> str:
    """A script that defines `loadModule(path)`, which imports any of the entry's modules."""
    modules = linked({path: module_source(path) for path in modules_of(entry)})
    bundle = json.dumps({"modules": modules, "vis": vis_network()})
    return f'{module_source(_LOADER)}\nconst loadModule = moduleLoader("{packed(bundle)}");\n'


def compressed(text: str) -> bytes:
    return gzip.compress(text.encode(), compresslevel=5, mtime=0)


def packed(text: str) -> str:
    """Text as gzip in base64, which is inert inside any script or attribute."""
    return base64.b64encode(compressed(text)).decode()


def vis_network() -> str:
    # Importing pyvis takes most of a second, and only its copy of vis-network is needed.
    spec = find_spec("pyvis")
    assert spec is not None and spec.origin is not None, "pyvis is a dependency"
    script = Path(spec.origin).parent / "lib" / "vis-9.1.2" / "vis-network.min.js"
    return script.read_text(encoding="utf-8")


def katex() -> str:
    """Streamlit's copy, which is a module that imports nothing. Its name ends in a hash."""
    spec = find_spec("streamlit")
    assert spec is not None and spec.origin is not None, "streamlit is a dependency"
    (script,) = Path(spec.origin).parent.glob("static/static/js/katex.*.js")
    return script.read_text(encoding="utf-8")
