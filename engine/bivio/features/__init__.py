"""Gherkin text to a feature. Knows no plant."""
