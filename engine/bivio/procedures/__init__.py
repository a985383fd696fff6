"""Features: read once, then run as tests and merged into checklists."""
