"""A port's demand for tugs."""
