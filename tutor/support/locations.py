"""Where the bank and the learner's files live."""

import os
import sys
from collections.abc import Container
from pathlib import Path

PACKAGE = Path(__file__).parent.parent


def bank_folder() -> Path:
    """The shipped problems: inside the package when installed, beside it in a checkout."""
    installed = PACKAGE / "problems"
    return installed if installed.is_dir() else PACKAGE.parent / "problems"


def files_under(folder: Path | str, ending: str = "", skip: Container[str] = ()) -> list[str]:
    """Every file below a folder, in order. On the tutor's large folders this is faster than `Path.glob`."""
    found = []
    with os.scandir(folder) as entries:
        for entry in sorted(entries, key=lambda entry: entry.name):
            if entry.name in skip or entry.name.startswith("."):
                continue
            if entry.is_dir():
                found += files_under(entry.path, ending, skip)
            elif entry.name.endswith(ending):
                found.append(entry.path)
    return found


def problem_files() -> list[Path]:
    """The shipped problems' files, each in <subject>/<topic>/."""
    depth = len(bank_folder().parts) + 3
    found = map(Path, files_under(bank_folder(), ".yaml", skip=("handbook",)))
    return [path for path in found if len(path.parts) == depth]


def home_folder() -> Path:
    """The folder for progress and settings. It may not exist yet."""
    if chosen := os.environ.get("TUTOR_HOME"):
        return Path(chosen).expanduser()
    from platformdirs import user_data_path

    usual = user_data_path("fe-pe-tutor", appauthor=False)
    if sys.platform == "win32":
        from tutor.support.microsoft_store import lasting_folder

        return lasting_folder(usual)
    return usual


def cache_folder() -> Path:
    """The folder for cached results. It may not exist yet."""
    if chosen := os.environ.get("TUTOR_CACHE"):
        return Path(chosen).expanduser()
    from platformdirs import user_cache_path

    return user_cache_path("fe-pe-tutor", appauthor=False)


def own_problems_folder() -> Path:
    """Problems put here join the bank in every command."""
    return home_folder() / "problems"
