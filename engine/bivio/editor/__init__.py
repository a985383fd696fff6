"""The language server, and what connects editors to it."""
