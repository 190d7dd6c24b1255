"""Resistance of the hull."""
