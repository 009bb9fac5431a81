import shutil

import pytest

from houses import ROOT


@pytest.fixture(scope="session")
def copy_of():
    def copy(folder, *names):
        folder.mkdir()
        for name in names:
            if (ROOT / name).is_dir():
                shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
            else:
                shutil.copy(ROOT / name, folder / name)
        return folder

    return copy
