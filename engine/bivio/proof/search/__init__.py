"""Finds a run of a circuit that fails, or the claims that together rule one out. It knows nothing of railways."""
