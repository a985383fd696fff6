"""Shares mutants among processes. Each reads the knowledge base for itself, since Windows cannot fork."""

from __future__ import annotations

import multiprocessing
import os
import signal
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import cache, partial
from pathlib import Path

from bivio.findings import InputError
from bivio.memory import collect_rarely
from bivio.procedures.knowledge import KnowledgeBase
from bivio.proof.judge import Judge, Judgement, Terms

_WORTH_A_PROCESS = 150  # mutants
_BATCH = 8
_MOST = 8  # processes: each holds the whole rulebook


def _listing(judge: Judge) -> list[tuple[object, ...]]:
    return [(each.place, str(each.name), each.change) for each in judge.mutants]


def _start() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the command itself stops them
    collect_rarely()


@cache
def _judge_of(root: Path, terms: Terms) -> tuple[Judge, list[tuple[object, ...]]] | None:
    try:
        judge = Judge(KnowledgeBase(root), terms)
    except InputError:
        return None
    return judge, _listing(judge)


def _judged(root: Path, terms: Terms, task: tuple[int, tuple[object, ...]]) -> Judgement | None:
    """Nothing if the files have changed since the command read them."""
    number, expected = task
    known = _judge_of(root, terms)
    return known[0].judge(number) if known and known[1][number : number + 1] == [expected] else None


def judgements(judge: Judge, numbers: Sequence[int]) -> Iterator[Judgement]:
    """In order. Whatever the other processes cannot do is done in this one."""
    processes, done = min(os.cpu_count() or 1, _MOST, len(numbers) // _WORTH_A_PROCESS), 0
    if processes > 1:
        listing = _listing(judge)
        pool = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"), _start)
        try:
            tasks = [(number, listing[number]) for number in numbers]
            for found in pool.map(partial(_judged, judge.base.root, judge.terms), tasks, chunksize=_BATCH):
                yield found or judge.judge(numbers[done])
                done += 1
        except BrokenProcessPool:
            pass
        finally:
            pool.shutdown(cancel_futures=True)
    yield from map(judge.judge, numbers[done:])
