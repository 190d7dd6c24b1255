"""Hulls as sections: their forms, their files, and how they float. The kernels load only once one is floated."""
