"""Writes the site: jinja2 makes Markdown, and mkdocs-material makes pages of it."""
