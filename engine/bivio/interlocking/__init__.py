"""Runs a model on virtual time, and says why. No I/O, no clock, no station."""
