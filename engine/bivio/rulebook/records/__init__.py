"""The stored format: what may be written in a rule file."""
