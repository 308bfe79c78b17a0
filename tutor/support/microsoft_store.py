"""Keeping the learner's files out of a folder that Windows would delete.

The Microsoft Store's Python redirects writes under AppData to a private folder, deleted when it is uninstalled.
"""

import os
import sys
from contextlib import suppress
from pathlib import Path

_PUBLISHER = "PythonSoftwareFoundation.Python."


def lasting_folder(usual: Path) -> Path:
    """Once the folder outside AppData exists, every Python uses it, so that changing Pythons loses nothing."""
    outside = Path.home() / ".fe-pe-tutor"
    if outside.is_dir():
        return outside
    if _PUBLISHER not in sys.base_prefix:
        return usual
    if not usual.is_dir():
        return outside
    with suppress(OSError):
        _copy_whole(usual, outside)
    return outside if outside.is_dir() else usual


def _copy_whole(source: Path, target: Path) -> None:
    import shutil

    draft = target.with_name(f"{target.name}-{os.urandom(4).hex()}.part")
    try:
        # On Windows the cache lies inside the home folder.
        shutil.copytree(source, draft, ignore=lambda folder, _: ["Cache"] if Path(folder) == source else [])
        draft.rename(target)
    finally:
        shutil.rmtree(draft, ignore_errors=True)
