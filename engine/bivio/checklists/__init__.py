"""Scenarios merged into the graph that staff follow, and following one on the engine."""
