"""Keeps Python's garbage collector out of the way."""

from __future__ import annotations

import atexit
import gc
import sys

_alive = 0  # blocks of memory, after the last collection


def collect_rarely() -> None:
    """Loading makes millions of objects that all stay alive: searching them for garbage took a third of a run."""
    gc.set_threshold(2_000_000, 50, 100)
    atexit.unregister(gc.freeze)
    atexit.register(gc.freeze)


def collect_if_grown() -> None:
    """For a command that runs all day: what an edit replaces is garbage that `collect_rarely` would never reach."""
    global _alive
    if _alive and sys.getallocatedblocks() < 1.5 * _alive:
        return
    if _alive:
        gc.collect()
    _alive = sys.getallocatedblocks()
