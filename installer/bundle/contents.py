"""What goes into the bundle, and what stays out."""

import re
from collections.abc import Collection
from pathlib import Path, PurePosixPath

from bundle.product import ROOT

_PYQTGRAPH_NEEDS = {"QtOpenGL", "QtOpenGLWidgets", "QtSvg"}
_PLATFORMS_NEED = {"QtDBus", "QtXcbQpa", "QtWaylandClient", "QtWlShellIntegration"}
# Qt reads PNG by itself. The style is Fusion, which is built in.
_PLUGINS = re.compile(
    r"platforms/(lib)?q(xcb|wayland|windows|cocoa|offscreen)\.|imageformats/(lib)?q(jpeg|svg)\.|iconengines/"
    r"|platforminputcontexts/lib(compose|ibus)|platformthemes/libqxdgdesktopportal"
    r"|wayland-decoration-client/|wayland-shell-integration/libxdg-shell"
)
# Software OpenGL, and ReportLab's sample fonts.
_UNUSED_FILES = re.compile(r"opengl32sw\.dll|reportlab/fonts/(DarkGarden|callig|hb-test)")
# Nothing here uses the network, a terminal's line editor, or the tools that libraries import if they can.
UNUSED_MODULES = (
    *("ssl", "_ssl", "_hashlib", "readline", "curses", "sqlite3", "tkinter", "_uuid", "pydoc_data"),
    *("setuptools", "pkg_resources", "pytest", "_pytest", "hypothesis", "mypy", "rich", "pygments", "babel"),
    *("matplotlib", "scipy", "pandas", "PIL._avif", "PIL._imagingtk", "PIL.ImageQt", "numpy.f2py"),
    *("pyqtgraph.examples", "pyqtgraph.opengl", "pyqtgraph.jupyter"),
)
# Small libraries that a Linux desktop often lacks, or has under another name. The rest are the system's,
# since they must match its drivers, fonts and keyboard.
_CARRIED = re.compile(r"lib(python3|ffi\.|bz2\.|mpdec|xcb-(cursor|icccm|image|keysyms|render-util|util)\.)")


def own_modules(source: Path = ROOT / "app") -> list[str]:
    """All of them, however late or indirectly they are imported."""
    paths = (path.relative_to(source).with_suffix("") for path in (source / "bahareque").rglob("*.py"))
    return sorted(".".join(path.parts).removesuffix(".__init__") for path in paths if path.name != "__main__")


def qt_modules(source: Path = ROOT / "app") -> set[str]:
    lines = (
        line
        for path in source.rglob("*.py")
        for line in re.findall(r"(?m)^\s*(?:from|import) PySide6\b.*", path.read_text(encoding="utf-8"))
    )
    return _PYQTGRAPH_NEEDS.union(*(re.findall(r"\bQt[A-Z]\w+", line.split(" import ")[0]) for line in lines))


def wanted(destination: str, qt: Collection[str]) -> bool:
    """Of a file that PyInstaller found, by its place in the bundle."""
    path = PurePosixPath(destination.replace("\\", "/"))
    if plugin := re.fullmatch(r"PySide6/(?:Qt/)?plugins/(.*)", str(path)):
        return bool(_PLUGINS.match(plugin[1]))
    if path.suffix == ".qm":
        return path.name == "qtbase_es.qm"
    if library := re.search(r"(?:^|/)(?:lib)?Qt6?([A-Z]\w+)(?:\.so|\.dll|\.framework|$)", str(path)):
        return f"Qt{library[1]}" in {*qt, *_PLATFORMS_NEED}
    return not _UNUSED_FILES.search(str(path))


def of_the_system(source: str) -> bool:
    """On Linux."""
    return bool(re.match(r"/(usr/)?lib(64)?/([^/]+-linux-[^/]+/)?[^/]+$", source))


def carried(source: str) -> bool:
    return not of_the_system(source) or bool(_CARRIED.match(PurePosixPath(source).name))
