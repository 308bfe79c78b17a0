"""Results kept between runs, as JSON in the user's cache folder. Any of it may be deleted at any time.

A result is filed under a digest of the bytes that it came from, so it cannot outlive them. A file starts with a
digest of its own content and of the program that wrote it, so a damaged one, or another version's, counts as empty.
"""

import hashlib
import json
import os
import sys
from contextlib import suppress
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from tutor.support.locations import PACKAGE, cache_folder, files_under

_LIBRARIES = ("pint", "pydantic", "sympy", "yaml")
_MOST_FILES = 200

_allowed = False


def allow() -> None:
    """Turn caching on. Only the app and the commands do, as Pint's cache empties `compatible_units()`."""
    global _allowed
    _allowed = True


def cache_root() -> Path | None:
    return cache_folder() if _allowed else None


def is_private(folder: Path) -> bool:
    if sys.platform == "win32":
        return True  # It is under the user's own local application data.
    status = folder.lstat()
    return status.st_uid == os.getuid() and not status.st_mode & 0o022


def digest(*parts: str | bytes) -> str:
    found = hashlib.sha256()
    for part in parts:
        raw = part if isinstance(part, bytes) else part.encode(errors="surrogatepass")
        found.update(b"%d:%b" % (len(raw), raw))
    return found.hexdigest()[:32]


@cache
def _program() -> str:
    """A digest of the program's own files, by size and modification time, as Python checks bytecode."""
    libraries = [spec.origin for spec in map(find_spec, _LIBRARIES) if spec and spec.origin]
    stamps = [sys.version, import_module("tutor").__version__]
    for path in (*files_under(PACKAGE, ".py", skip=("__pycache__", "problems")), *libraries):
        status = os.stat(path)  # noqa: PTH116 (a Path for each would take longer than the rest)
        stamps.append(f"{path} {status.st_size} {status.st_mtime_ns}")
    return digest(*stamps)


class Memo:
    """One file of results, each under its key. Where there can be no file, it starts empty and saves nothing."""

    def __init__(self, *about: str) -> None:
        root = cache_root()
        self._path = root / "results" / f"{digest(str(PACKAGE), *about)}.json" if root else None
        self._earlier = self._read()
        self._used: dict[str, Any] = {}
        self._has_news = False

    def _read(self) -> dict[str, Any]:
        with suppress(OSError, ValueError):
            if self._path and is_private(self._path.parent) and self._path.is_file():
                raw = self._path.read_bytes()
                results = raw.partition(b"\n")[2].removesuffix(b"]")
                if raw == _sealed(results):
                    return dict(json.loads(results))
        return {}

    def get(self, key: str) -> Any:
        if key in self._earlier:
            self._used[key] = self._earlier.pop(key)
        return self._used.get(key)

    def put(self, key: str, result: Any) -> None:
        self._used[key], self._has_news = result, True

    def save(self, spare: int = 0) -> None:
        """Keep the results that this run used, and the latest `spare` of the others."""
        if not (self._path and self._has_news):
            return
        self._has_news = False
        others = list(self._earlier.items())[-spare:] if spare else []
        results = json.dumps(dict(others) | self._used, separators=(",", ":")).encode()
        # Written under another name, so that a second copy of the program never sees half of it.
        folder, draft = self._path.parent, self._path.with_suffix(f".{os.urandom(8).hex()}.part")
        with suppress(OSError):
            for each in (folder.parent, folder):
                each.mkdir(mode=0o700, parents=True, exist_ok=True)
            if is_private(folder):
                try:
                    draft.write_bytes(_sealed(results))
                    draft.replace(self._path)
                finally:
                    draft.unlink(missing_ok=True)
                for old in sorted(folder.iterdir(), key=os.path.getmtime)[:-_MOST_FILES]:
                    old.unlink()


def _sealed(results: bytes) -> bytes:
    return b'["%b",\n%b]' % (digest(_program(), results).encode(), results)
