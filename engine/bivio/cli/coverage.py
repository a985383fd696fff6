from __future__ import annotations

from argparse import Namespace

from bivio.cli.console import Console, counted
from bivio.cli.test import run_scenarios, succeeded
from bivio.procedures.coverage import clause_coverage
from bivio.publish.addresses import procedure_addresses
from bivio.scenarios.observer import Observer


def run(arguments: Namespace, console: Console) -> int:
    console.blank = {"clauses": [], "procedures": []}
    base, observer = console.base, Observer()
    results = run_scenarios(console, observer=observer)
    clauses = clause_coverage(base, observer, results.passed)
    width = max((len(clause.id) for clause in clauses), default=6)
    console.show("", f"{'Clause':{width}}  Kind  Rules  Scenarios")
    for each in clauses:
        lacks = f"  needs {each.lacks}" if each.lacks else ""
        console.show(f"{each.id:{width}}  {each.kind:4}  {len(each.rules):5}  {len(each.scenarios):9}{lacks}")
    gaps = sum(bool(each.lacks) for each in clauses)
    console.show("", f"{counted(len(clauses), 'clause')}, {gaps} with something lacking.")
    addresses = procedure_addresses(base.procedures())
    return console.finish(
        0 if succeeded(results) and not gaps else 1,
        clauses=[
            {"id": it.id, "kind": it.kind, "rules": len(it.rules), "scenarios": len(it.scenarios), "lacks": it.lacks}
            for it in clauses
        ],
        procedures=[
            {"file": each.file, "scenarios": len(each.cases), "page": f"{address}.html"}
            for each, address in addresses.items()
        ],
    )
