"""Follow the rule files as they change.

A full scan costs as much as a calculation, so between scans only `--rules` is watched.
"""

import os
import time
from collections.abc import Sequence
from typing import NamedTuple

from clausewise.catalogue.library import Library

_RESCAN_SECONDS = 1.0
_MOST_WATCHED = 50

_Stamps = list[tuple[int, int] | None]


class Sighting(NamedTuple):
    """The rules as one scan found them. Any process can tell whether it still stands."""

    digest: str
    watched: tuple[str, ...]
    stamps: _Stamps  # taken before the scan, so that an edit during it is seen
    scanned: float

    def stands(self) -> bool:
        is_recent = time.monotonic() - self.scanned <= _RESCAN_SECONDS
        return is_recent and list(map(_stamp, self.watched)) == self.stamps


def _stamp(path: str) -> tuple[int, int] | None:
    try:
        status = os.stat(path)
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


class CurrentRules:
    def __init__(self, paths: Sequence[str]) -> None:
        self._paths = paths
        self._library: Library | None = None
        self._digest = ""
        self.sighting: Sighting | None = None

    def library(self, rescan: bool) -> Library:
        known = self._library
        if known and not rescan and self.sighting and self.sighting.stands():
            return known
        stamps, now = list(map(_stamp, self._watched())), time.monotonic()
        self.sighting = None  # if a file is faulty, the old rules must not serve
        self._library = known.refreshed() if known else Library(self._paths).checked()
        if self._library is not known:
            self._digest = self._library.digest()
        self.sighting = Sighting(self._digest, self._watched(), stamps, now)
        return self._library

    def _watched(self) -> tuple[str, ...]:
        own = self._library.own[:_MOST_WATCHED] if self._library else []
        return (*self._paths, *(header.path for header in own))
