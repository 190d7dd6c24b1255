"""Longitudinal strength."""
