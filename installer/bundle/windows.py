"""The NSIS installer."""

import os
import shutil
from pathlib import Path, PureWindowsPath

from bundle.product import COMMAND, FILE_KIND, HERE, SUMMARY, VERSION, WINDOWED, run, write


def package(bundle: Path, work: Path, output: Path) -> list[Path]:
    target = output / f"bahareque-{VERSION}-instalador.exe"
    values = {
        "VERSION": VERSION,
        "SUMMARY": SUMMARY,
        "FILE_KIND": FILE_KIND,
        "COMMAND": f"{COMMAND}.exe",
        "WINDOWED": f"{WINDOWED}.exe",
        "KILOBYTES": sum(path.stat().st_size for path in bundle.rglob("*")) // 1024,
        "ICON": work / "bahareque.ico",
        "FILES": write(work / "files.nsh", file_macros(bundle), "utf-8-sig"),
        "OUTPUT": target,
    }
    defines = (f"-D{name}={value}" for name, value in values.items())
    run(makensis() or "makensis", "-V2", "-WX", "-INPUTCHARSET", "UTF8", *defines, HERE / "bahareque.nsi")
    return [target]


def makensis() -> str | None:
    """NSIS does not put itself on the path."""
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")
    return shutil.which("makensis") or shutil.which("makensis", path=usual)


def file_macros(bundle: Path) -> str:
    """Every file by name, so that uninstalling spares a house that was saved among them."""
    put, remove = [], []
    for folder, folders, names in os.walk(bundle):
        folders.sort()
        inside = PureWindowsPath(Path(folder).relative_to(bundle))
        put.append(f"SetOutPath {_installed(inside)}")
        remove.append(f"RMDir {_installed(inside)}")
        for name in sorted(names):
            put.append(f'File "{Path(folder, name)}"')
            remove.append(f"Delete {_installed(inside / name)}")
    lines = ["!macro PutFiles", *put, "!macroend", "!macro RemoveFiles", *reversed(remove), "!macroend"]
    return "\n".join(lines) + "\n"


def _installed(path: PureWindowsPath) -> str:
    return '"' + "\\".join(["$INSTDIR", *(part.replace("$", "$$") for part in path.parts)]) + '"'
