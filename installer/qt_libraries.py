"""The libraries that Qt takes from a Linux system: which are missing, and the command that installs them."""

import os
import re
import shlex
import shutil
import subprocess
from collections.abc import Mapping
from pathlib import Path

from speech import SetupError, sentence

# Debian names a package after its library (libxcb-cursor.so.0 is in libxcb-cursor0), but for these.
_DEBIAN = {
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgthread-2.0.so.0": "libglib2.0-0",
    "libgobject-2.0.so.0": "libglib2.0-0",
    "libgio-2.0.so.0": "libglib2.0-0",
    "libgcc_s.so.1": "libgcc-s1",
    "libz.so.1": "zlib1g",
}
# Arch gathers libraries in fewer packages: the first name that a library starts with decides.
_ARCH = {
    "libxcb-cursor": "xcb-util-cursor",
    "libxcb-icccm": "xcb-util-wm",
    "libxcb-image": "xcb-util-image",
    "libxcb-keysyms": "xcb-util-keysyms",
    "libxcb-render-util": "xcb-util-renderutil",
    "libxcb-util": "xcb-util",
    "libxcb": "libxcb",
    "libX11": "libx11",
    "libEGL": "libglvnd",
    "libGL": "libglvnd",
    "libOpenGL": "libglvnd",
    "libdbus": "dbus",
    "libfontconfig": "fontconfig",
    "libfreetype": "freetype2",
    "libglib": "glib2",
    "libgthread": "glib2",
    "libwayland": "wayland",
    "libzstd": "zstd",
}


def require(site_packages: Path, variables: Mapping[str, str]) -> None:
    """Refuse to go on if no platform plugin that Qt would try can be loaded."""
    qt = site_packages / "PySide6" / "Qt"
    common = [qt / "lib" / "libQt6Widgets.so.6"]
    missing: list[str] = []
    for platform in platforms(variables):
        missing = missing_from([*common, *sorted(qt.glob(f"plugins/platforms/libq{platform}*.so"))])
        if not missing:
            return
    raise SetupError(
        sentence(
            "A este sistema le faltan bibliotecas que la ventana necesita: {names}. Instálelas con:\n"
            "    {command}",
            "This system lacks libraries that the window needs: {names}. Install them with:\n    {command}",
            names=", ".join(missing),
            command=install_command(missing),
        )
    )


def platforms(variables: Mapping[str, str]) -> list[str]:
    if chosen := variables.get("QT_QPA_PLATFORM"):
        return [name.split(":")[0] for name in chosen.split(";")]
    return ["wayland", "xcb"] if variables.get("WAYLAND_DISPLAY") else ["xcb"]


def missing_from(files: list[Path]) -> list[str]:
    """With no `ldd`, as on Windows and macOS, nothing is known to be missing."""
    present = [file for file in files if file.exists()]
    if not present or not shutil.which("ldd"):
        return []
    listing = subprocess.run(
        ["ldd", *present], capture_output=True, env={**os.environ, "LC_ALL": "C"}, check=False
    ).stdout.decode(errors="replace")
    return sorted(set(re.findall(r"(\S+) => not found", listing)))


def install_command(libraries: list[str]) -> str:
    if not shutil.which("apt-get"):
        for tool in ("dnf", "zypper"):
            if shutil.which(tool):  # both find a package by the library that it provides
                return shlex.join(["sudo", tool, "install", *(f"{name}()(64bit)" for name in libraries)])
        if shutil.which("pacman"):
            return "sudo pacman -S " + " ".join(sorted({_arch_package(name) for name in libraries}))
    return "sudo apt-get install " + " ".join(sorted({debian_package(name) for name in libraries}))


def debian_package(library: str) -> str:
    name, _, version = library.lower().partition(".so.")
    return _DEBIAN.get(library, name + ("-" if name[-1].isdigit() else "") + version)


def _arch_package(library: str) -> str:
    packages = (package for start, package in _ARCH.items() if library.startswith(start))
    return next(packages, library.partition(".so")[0].lower())
