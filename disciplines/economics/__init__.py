"""The voyage, the price, the costs and the criteria."""
