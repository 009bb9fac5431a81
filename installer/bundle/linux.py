"""A .deb, and an archive that runs from wherever it is unpacked."""

import os
import platform
import re
import shutil
from collections.abc import Iterable
from pathlib import Path

from bundle.product import COMMAND, FILE_KIND, ICON, LICENCES, SUMMARY, VERSION, BuildError, run, write
from qt_libraries import debian_package

_MIME_TYPE = "application/x-bahareque"
_C_LIBRARY = re.compile(r"ld-linux|lib(c|m|dl|rt|util|pthread|resolv)\.so")
_MENU_ENTRY = f"""\
[Desktop Entry]
Type=Application
Name=Bahareque
Comment={SUMMARY}
Comment[en]=Draw and check houses of bahareque encementado
Exec={COMMAND} %f
Icon=bahareque
Terminal=false
Categories=Graphics;Engineering;
Keywords=guadua;casa;sismo;planos;
MimeType={_MIME_TYPE};
StartupWMClass=Bahareque
"""
_FILE_TYPE = f"""\
<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="{_MIME_TYPE}">
    <comment>{FILE_KIND}</comment>
    <comment xml:lang="en">Bahareque house</comment>
    <sub-class-of type="application/json"/>
    <icon name="bahareque"/>
    <glob pattern="*.bahareque"/>
  </mime-type>
</mime-info>
"""


def package(bundle: Path, work: Path, output: Path) -> list[Path]:
    needs = dependencies(bundle)
    return [deb(bundle, work, output, needs), portable(bundle, work, output, needs)]


def strip(bundle: Path) -> None:
    """Only what carries much debugging data: stripping breaks libraries that a wheel's builder patched."""
    patterns = ("libpython3*", "python3*/lib-dynload/*.so", "ezdxf/**/*.so", "fontTools/**/*.so")
    run("strip", "--strip-debug", *(path for each in patterns for path in (bundle / "_internal").glob(each)))


def dependencies(bundle: Path) -> list[str]:
    programs = [path for path in bundle.rglob("*") if _is_program(path)]
    headers = run("objdump", "--private-headers", *programs, env={**os.environ, "LC_ALL": "C"})
    return packages_for(headers, (path.name for path in bundle.rglob("*") if path.exists()))


def packages_for(headers: str, own: Iterable[str]) -> list[str]:
    """Debian's names for the libraries that objdump's listing asks for and the bundle lacks."""
    outside = set(re.findall(r"NEEDED\s+(\S+)", headers)) - set(own)
    if lost := sorted(name for name in outside if re.match(r"lib(Qt|python|pyside|shiboken|icu)", name)):
        raise BuildError(f"The bundle needs {', '.join(lost)}; see installer/bundle/contents.py.")
    newest = max(int(minor) for minor in re.findall(r"GLIBC_2\.(\d+)", headers))
    others = {debian_package(name) for name in outside if not _C_LIBRARY.match(name)}
    return [f"libc6 (>= 2.{newest})", *sorted(others)]


def deb(bundle: Path, work: Path, output: Path, needs: list[str]) -> Path:
    """It has no scripts: the desktop's own triggers register the entry, the icon and the file type."""
    tree = work / "deb"
    share = tree / "usr" / "share"
    shutil.copytree(bundle, tree / "opt" / "bahareque", symlinks=True)
    write(share / "applications" / "bahareque.desktop", _MENU_ENTRY)
    write(share / "mime" / "packages" / "bahareque.xml", _FILE_TYPE)
    write(share / "icons/hicolor/scalable/apps/bahareque.svg", ICON.read_text(encoding="utf-8"))
    (share / "icons/hicolor/256x256/apps").mkdir(parents=True)
    shutil.copyfile(work / "bahareque.png", share / "icons/hicolor/256x256/apps/bahareque.png")
    write(share / "doc/bahareque/copyright", f"Licencias de terceros: /opt/bahareque/{LICENCES}/\n")
    (tree / "usr" / "bin").mkdir()
    (tree / "usr" / "bin" / COMMAND).symlink_to(f"/opt/bahareque/{COMMAND}")
    architecture = run("dpkg", "--print-architecture").strip()
    fields = {
        "Package": "bahareque",
        "Version": VERSION,
        "Architecture": architecture,
        "Maintainer": "Bahareque",
        "Installed-Size": sum(path.lstat().st_size // 1024 + 1 for path in tree.rglob("*")),
        "Depends": ", ".join(needs),
        "Recommends": "desktop-file-utils, hicolor-icon-theme, shared-mime-info",
        "Section": "science",
        "Priority": "optional",
        "Description": f"{SUMMARY}\n Casas de uno o dos pisos, ante sismo y viento, con las normas de\n"
        " Colombia, Ecuador y Perú. No necesita internet.",
    }
    write(tree / "DEBIAN" / "control", "".join(f"{name}: {value}\n" for name, value in fields.items()))
    _open_to_all(tree)
    target = output / f"bahareque_{VERSION}_{architecture}.deb"
    run("dpkg-deb", "--root-owner-group", "-Zxz", "--build", tree, target)
    return target


def portable(bundle: Path, work: Path, output: Path, needs: list[str]) -> Path:
    """With no links, which a memory stick's file system cannot hold."""
    folder = work / "portable" / "Bahareque"
    shutil.copytree(bundle, folder, ignore=_aliases)
    write(
        folder / "LEAME.txt",
        f"Bahareque {VERSION}\n\nAbra el archivo «{COMMAND}» de esta carpeta. No hay que instalar nada.\n"
        "Si la memoria USB no permite ejecutar programas, descomprima el archivo en el computador.\n\n"
        f"Usa estas bibliotecas del sistema, comunes en un escritorio Linux:\n{', '.join(needs)}\n",
    )
    _open_to_all(folder)
    target = output / f"bahareque-{VERSION}-linux-{platform.machine()}.tar.xz"
    run("tar", "--owner=0", "--group=0", "-I", "xz -T0", "-cf", target, "-C", folder.parent, folder.name)
    return target


def _aliases(folder: str, names: list[str]) -> list[str]:
    """PyInstaller links the wheels' libraries into its top folder; their own search paths find them too."""
    return [name for name in names if Path(folder, name).is_symlink()]


def _is_program(path: Path) -> bool:
    if path.is_symlink() or not path.is_file():
        return False
    with path.open("rb") as stream:
        return stream.read(4) == b"\x7fELF"


def _open_to_all(tree: Path) -> None:
    """Whatever the builder's umask."""
    for path in (tree, *tree.rglob("*")):
        if not path.is_symlink():
            path.chmod(0o755 if path.is_dir() or path.stat().st_mode & 0o100 else 0o644)
