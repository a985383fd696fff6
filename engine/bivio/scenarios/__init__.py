"""Steps given their meaning on a plant, and run."""
