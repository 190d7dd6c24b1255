"""Masses and their centres."""
