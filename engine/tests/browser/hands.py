"""What staff do to a page, and a small knowledge base to do it to."""

import shutil
import subprocess

import pytest

import yard
from support import Base

OPEN, CRANK, PASS = (f"procedures/{name}.html" for name in ("open", "crank", "pass"))
FILES = yard.FILES | {
    "rules/yard.yaml": yard.RULES
    + """\
      - {id: ask, type: task, wiring: {does: asks for the line, form: request}}
      - {id: tell, type: task, wiring: {does: reports the train gone, form: gone}}
forms:
  - id: request
    kind: dispatch
    name: Request
    cites: local 1.a
    text: No. $number at $time. Line wanted for $train.
    blanks: {number: {name: number}, time: {name: time}, train: {name: train}}
  - id: gone
    kind: dispatch
    name: Report
    cites: local 1.a
    text: No. $number. Train $train has gone.
    blanks: {number: {name: number}, train: {name: train}}
""",
    "features/pass.feature": """\
Feature: Pass a train

  Background:
    Given The yard

  @phase
  Rule: Get the line

    Scenario: The train has gone
      When the signaller asks for the line
        | number | 1     |
        | time   | 10:30 |
        | train  | 0123  |
      And staff wait 5 minutes
      And the signaller reports the train gone
        | number | 2    |
        | train  | 0123 |
      Then the breaker is closed
""",
}


def make_yard(root):
    made = Base(root)
    assert made.bivio("init", root, "--languages", "en,it", rooted=False).status == 0
    for name, text in FILES.items():
        made.write(name, text)
    return made


def publish(base, out):
    result = base.bivio("build", "--out", out)
    assert result.status == 0, result.text
    return out


def press(page, *names):
    for name in names:
        page.get_by_role("button", name=name, exact=True).click()


def go_until(page, words):
    """Takes the first branch and ticks each step, up to the one that holds these words."""
    for _ in range(60):
        if words in page.locator(".current .action").first.inner_text():
            return
        for field in page.locator(".current input").all():
            field.fill("0123")
        page.locator(".current .option, .current .primary").first.click()
    raise AssertionError(f"no step holds {words}")


def saved_by(page, name):
    with page.expect_download() as download:
        page.get_by_role("button", name=name).first.click()
    return download.value.path().read_text(encoding="utf-8-sig")


def exported(page, kind):
    return saved_by(page, f"Export {kind}")


def sheets(page):
    """The text of each A4 sheet."""
    if not shutil.which("pdftotext"):
        pytest.skip("no pdftotext on PATH")
    text = subprocess.run(["pdftotext", "-", "-"], input=page.pdf(format="A4"), capture_output=True, check=True).stdout
    return [" ".join(each.split()) for each in text.decode().split("\f")[:-1]]
