"""Keeps Python's garbage collector out of the way."""

from __future__ import annotations

import atexit
import gc


def collect_rarely() -> None:
    """Loading makes millions of objects that all stay alive: searching them for garbage took a third of a run."""
    gc.set_threshold(2_000_000, 50, 100)
    atexit.unregister(gc.freeze)
    atexit.register(gc.freeze)
