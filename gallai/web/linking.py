"""Turning modules into the functions of one script, which loads far sooner than a hundred blobs.

It knows the forms of `import` and `export` that our modules and KaTeX use. An imported name is a
copy, so no module may export a `let`, and none may await at its top level.
"""

import json
import posixpath
import re
from collections.abc import Mapping

_IMPORT = re.compile(r'^import ([^;]*?) from "(\.[^"]+)"', re.MULTILINE)
_DECLARED = re.compile(r"^export (?=(?:async function|function|class|const) (\w+))", re.MULTILINE)
_DEFAULT = re.compile(r"^export default ", re.MULTILINE)
_LISTED = re.compile(r"(?:^|(?<=;))export ?\{([^}]*)\};", re.MULTILINE)


def imports_of(path: str, source: str) -> list[str]:
    return [_resolved(path, relative) for _, relative in _IMPORT.findall(source)]


def linked(sources: Mapping[str, str]) -> str:
    """A module that exports, by path, a function from `load` to what that path exports."""
    functions = (
        f"{json.dumps(path)}($load) {{\n{_body(path, sources[path])}\n}}" for path in sources
    )
    return "export default {\n" + ",\n".join(functions) + "\n};\n"


def _body(path: str, source: str) -> str:
    if path.endswith(".json"):
        return f"return {{ default: {source} }};"

    def loading(statement: re.Match[str]) -> str:
        names, relative = statement.groups()
        pattern = names.replace(" as ", ": ") if names[0] == "{" else f"{{ default: {names} }}"
        return f"const {pattern} = $load({json.dumps(_resolved(path, relative))})"

    exports = _DECLARED.findall(source)
    for listed in _LISTED.findall(source):
        exports += [": ".join(reversed(name.split(" as "))) for name in listed.split(",")]
    source, has_default = _DEFAULT.subn("const $default = ", source)
    exports += ["default: $default"] * has_default
    body = _LISTED.sub("", _DECLARED.sub("", _IMPORT.sub(loading, source)))
    return f"{body}\n;return {{ {', '.join(exports)} }};"


def _resolved(path: str, relative: str) -> str:
    return posixpath.normpath(f"{path}/../{relative}")
