"""Carbon dioxide, and the indices of the IMO."""
