"""Railway operating rules in which every procedure is both a page and a test."""

# Loading makes millions of objects that all stay alive, and looking for garbage among them took a third of a run.
FEW_COLLECTIONS = (2_000_000, 50, 100)
