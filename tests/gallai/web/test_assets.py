"""What goes into a page, and how the browser code is layered."""

import base64
import gzip
import json
import posixpath
import re
from graphlib import TopologicalSorter
from pathlib import Path

import networkx as nx
import pytest

import gallai
from gallai.lessons.reading import Lesson
from gallai.lessons.site import lesson_html
from gallai.web import assets
from gallai.web.linking import linked

WEB = Path(assets.__file__).parent


def files(*patterns):
    return {path.relative_to(WEB).as_posix() for p in patterns for path in WEB.rglob(p)}


def imports(module, pattern):
    found = re.findall(pattern, assets.module_source(module), re.MULTILINE)
    return {posixpath.normpath(f"{module}/../{relative}") for relative in found}


def carried(page):
    """The modules and the style sheets that are in a page's text."""
    packed = re.search(r'moduleLoader\("([^"]+)"\)', page)[1]
    script = json.loads(gzip.decompress(base64.b64decode(packed)))["modules"]
    modules = re.findall(r'^"(.*)"\(\$load\) {$', script, re.MULTILINE)
    return {*modules, *(sheet for sheet in files("*.css") if assets.module_source(sheet) in page)}


def test_an_exported_replay_carries_the_player_and_no_board_or_lesson(tmp_path):
    gallai.trace("fracture", nx.path_graph(4)).save(tmp_path / "replay.html")
    found = carried((tmp_path / "replay.html").read_text(encoding="utf-8"))
    others = {path for path in found if not path.startswith(("shared/", "player/"))}
    assert others == {"hosts/page.js", "hosts/page.css", "hosts/packing.js"}
    player = {path for path in files("*.js", "*.css") if path.startswith("player/")}
    assert player <= found


def test_every_import_and_export_has_a_form_that_is_linked():
    modules = assets.modules_of(assets.EVERY_MODULE)
    script = linked({path: assets.module_source(path) for path in modules})
    left = re.findall(r"^(?:import|export|await)\b.*", script, re.MULTILINE)
    assert left == ["export default {"]


def test_a_lesson_carries_no_board():
    found = carried(lesson_html(Lesson("Empty", "", [], [])))
    assert {"lessons/lessons.css", "player/player.js"} <= found
    assert [path for path in found if path.startswith("boards/")] == []


def test_imports_run_one_way_even_for_types():
    def rank(path):
        return assets.LAYERS.index(path.split("/")[0])

    backwards = [
        (module, imported)
        for module in files("*.js", "*.ts")
        for imported in imports(module, r'(?:from |import\()"(\.\.?/[^"]+)"')
        if rank(imported) > rank(module)
    ]
    assert backwards == []


def test_the_loader_can_order_every_module():
    needs = {m: imports(m, r'^(?!/\*\*).* from "(\.\.?/[^"]+)";') for m in files("*.js")}
    assert set(TopologicalSorter(needs).static_order()) == files("*.js", "*.json") | {
        "shared/katex.js"
    }


def test_sheets_cascade_from_the_theme_to_the_host():
    sheets = assets.sheets_of("hosts/site.js")
    some = ["shared/theme.css", "player/player.css", "player/panels/lists.css", "hosts/site.css"]
    assert [sheet for sheet in sheets if sheet in some] == some


def test_only_the_sheets_that_python_reads_belong_to_no_module():
    unclaimed = files("*.css") - set(assets.sheets_of(assets.EVERY_MODULE))
    assert unclaimed | {"hosts/app.css"} == {"hosts/app.css", "hosts/pyvis.css", "hosts/report.css"}
    assert "hosts/app.css" not in assets.sheets_of(assets.EVERY_MODULE)


def test_a_misspelt_entry_is_named():
    with pytest.raises(FileNotFoundError, match="pgae"):
        assets.styles("hosts/pgae.js")
