"""A knowledge base's procedures as a whole: reading them, the bridge to behave, coverage and amendments."""
