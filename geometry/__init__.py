"""Hulls as sections: their forms, their files, and how they float. numba is imported only once one is floated."""
