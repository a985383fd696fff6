"""Gives large questions to other processes, since the search is Python's own work and threads would queue for it."""

from __future__ import annotations

import multiprocessing
import signal
import threading
from contextlib import suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess

from bivio.memory import collect_rarely
from bivio.proof.search.learning import answer
from bivio.proof.search.question import Answer, Hints, Question

_WORTH_A_PROCESS = 80  # pieces of state


def _work(pipe: Connection, question: Question, hints: Hints, seconds: float) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the command itself stops it
    collect_rarely()
    pipe.send(answer(question, hints, seconds))


class Elsewhere:
    def __init__(self) -> None:
        self._working: list[BaseProcess] = []
        self._lock, self._closed = threading.Lock(), False

    def answer(self, question: Question, hints: Hints, seconds: float) -> Answer:
        """If another process cannot do it, this one does."""
        if question.basic >= _WORTH_A_PROCESS:
            context = multiprocessing.get_context("spawn")  # Windows cannot fork
            ours, theirs = context.Pipe(duplex=False)
            process = context.Process(target=_work, args=(theirs, question, hints, seconds), daemon=True)
            with ours, suppress(EOFError, OSError):
                with self._lock, theirs:
                    if not self._closed:
                        process.start()
                        self._working.append(process)
                found: Answer = ours.recv()
                return found
        return Answer() if self._closed else answer(question, hints, seconds)

    def close(self) -> None:
        with self._lock:
            self._closed = True
        for process in self._working:
            process.kill()
            process.join()
