"""A disk image from which the application is dragged to Applications."""

import platform
from pathlib import Path

from bundle.product import VERSION, run


def package(bundle: Path, work: Path, output: Path) -> list[Path]:
    disk, target = work / "disk", output / f"bahareque-{VERSION}-macos-{platform.machine()}.dmg"
    run("ditto", bundle, disk / bundle.name)  # keeps the links and the ad hoc signature
    (disk / "Aplicaciones").symlink_to("/Applications")
    run("hdiutil", "create", "-volname", "Bahareque", "-srcfolder", disk, "-format", "ULMO", "-ov", target)
    return [target]
