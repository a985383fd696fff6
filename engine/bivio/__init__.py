"""Railway operating rules in which every procedure is both a page and a test."""
