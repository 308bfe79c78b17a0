"""A YAML file's content from the cache, which is many times quicker than parsing it."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from tutor.files.decoding import read_bytes
from tutor.files.faults import Fault, Place, Source
from tutor.files.reader import read_yaml
from tutor.support.cache import Memo, digest


def recall_yaml(path: Path, memo: Memo) -> tuple[dict[str, Any], Source, list[Fault]]:
    """The same result as `read_yaml`, from the cache when it is there."""
    raw = read_bytes(path)
    if kept := memo.get(key := digest(raw)):
        content, text = kept
        return content, Source(path, _LinesOnDemand(path, raw), text=text), []
    content, source, faults = read_yaml(path, raw)
    if not faults:
        memo.put(key, (content, source.text))
    return content, source, faults


class _LinesOnDemand(Mapping[Place, int]):
    """Line numbers, parsed only when a fault needs one."""

    def __init__(self, path: Path, raw: bytes) -> None:
        self._path = path
        self._raw = raw

    @cached_property
    def _lines(self) -> Mapping[Place, int]:
        return read_yaml(self._path, self._raw)[1].lines

    def __getitem__(self, place: Place) -> int:
        return self._lines[place]

    def __iter__(self) -> Iterator[Place]:
        return iter(self._lines)

    def __len__(self) -> int:
        return len(self._lines)
