"""Safety in every reachable state, and the worth of each condition."""
