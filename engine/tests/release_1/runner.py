"""Works a checklist in the browser by what staff read on it, so that the same moves serve every release."""

import re

WORDS = {
    "en": {"start": "Start (the checklist|a new run)", "done": "Done", "override": "Override", "undo": "Undo last step", "finish": "Finish", "stop": "Stop here", "close": "Close it unfinished", "export": "Export"},
    "it": {"start": "Avvia (la lista|una nuova esecuzione)", "done": "Fatto", "override": "Deroga", "undo": "Annulla l'ultimo passo", "finish": "Concludi", "stop": "Interrompi qui", "close": "Chiudi senza completare", "export": "Esporta"},
}  # fmt: skip
TYPED = '=0123 "è" <b>'


def address(run, language):
    return ("it/" if language == "it" else "") + run["checklist"].replace("#", ".html#")


def play(page, language, moves):
    """A move is a key of WORDS, or else the words of an answer."""

    def press(move):
        name = f"^{WORDS[language][move]}$" if move in WORDS[language] else re.escape(move)
        button = page.get_by_role("button", name=re.compile(name, re.IGNORECASE)).first
        button.wait_for()  # `all` does not wait for the page
        for field in page.get_by_role("main").get_by_role("textbox").all():
            field.fill(TYPED)
        button.click()

    for move in moves:
        press(move)
        if move == "override":
            press(move)  # the first press only asks for the reason


def exports(page, language, kind):
    """The text of every export that the page offers."""
    page.evaluate("document.querySelectorAll('details').forEach(it => it.open = true)")
    texts = []
    for button in page.get_by_role("button", name=f"{WORDS[language]['export']} {kind}").all():
        with page.expect_download() as download:
            button.click()
        texts.append(download.value.path().read_bytes().decode())
    return texts
