"""Proves the page that staff read: a checklist and its plant in one circuit."""
