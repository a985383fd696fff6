"""Draws a track that has no hand-drawn diagram: `strands` sets it out from left to right, `rows` from top to bottom."""
