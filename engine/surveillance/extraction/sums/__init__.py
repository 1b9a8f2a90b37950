"""Adds up the parts of a region, each person once, and tells who is missing. Start with `parts`."""
