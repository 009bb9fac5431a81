"""Checking many files, where a bad one does not stop the rest."""

import os
from pathlib import Path
from typing import NamedTuple

from bahareque.checks import Assessment, check
from bahareque.files.house_file import SUFFIX, HouseFileError, is_report, load
from bahareque.files.report_pdf import Consistency, read_report
from bahareque.files.safe_write import cause_of
from bahareque.language import Message, UserError, _, crash, msg
from bahareque.model.house import CodeId, House, Method


class Entry(NamedTuple):
    file: str
    fault: Message | None = None
    """Of a folder that gave no house: silence would read as a pass."""


class Checked(NamedTuple):
    file: str
    house: House
    """As the file has it, whichever code it was checked under."""
    assessment: Assessment
    consistency: Consistency | None = None
    """Of a report."""


class Refused(NamedTuple):
    file: str
    sentence: Message
    """It names the file and the cause."""

    @property
    def cause(self) -> str:
        values = self.sentence.values
        if "place" in values:
            return _("At {place}: {cause}", place=values["place"], cause=values["cause"])
        return str(values["cause"])


def entries(given: str, reports: bool = False) -> list[Entry]:
    """The file itself, or the houses in a folder and its subfolders, and there with `reports` each PDF."""
    if not os.path.isdir(given):  # noqa: PTH112  (Path("") is a folder, and Path.is_dir may raise)
        return [Entry(given)]
    faults: list[OSError] = []
    found = [
        Entry(str(Path(folder, name)))
        for folder, _folders, names in os.walk(given, onerror=faults.append)
        for name in names
        # macOS leaves a "._" twin of each file on a memory stick.
        if (name.lower().endswith(SUFFIX) or (reports and is_report(name))) and not name.startswith("._")
    ]
    found += (Entry(str(fault.filename), cause_of(fault)) for fault in faults)
    empty = msg("The folder holds no {suffix} file.", suffix=SUFFIX)
    return sorted(found, key=lambda entry: entry.file) or [Entry(given, empty)]


def examine(entry: Entry, code: CodeId | None = None, method: Method | None = None) -> Checked | Refused:
    file, cause = entry
    try:
        if cause is None:
            return _checked(file, code, method)
    except HouseFileError as error:
        return Refused(file, error.message)
    except UserError as error:
        cause = error.message
    except Exception as error:
        cause = crash(error)
    return Refused(file, msg("{file}: {cause}", file=file, cause=cause))


def _checked(file: str, code: CodeId | None, method: Method | None) -> Checked:
    if not is_report(file):
        house = load(file)
        return Checked(file, house, check(house, code, method))
    carried = read_report(file)
    own = check(carried.house)
    assessment = check(carried.house, code, method) if code or method else own
    return Checked(file, carried.house, assessment, carried.against(own.verdict))
