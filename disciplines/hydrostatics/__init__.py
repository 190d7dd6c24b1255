"""Dimensions, form and buoyancy."""
