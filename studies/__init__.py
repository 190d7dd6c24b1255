"""Whatever is made of many runs."""
