"""One file to a revision, numbered from 1. A released one is never altered."""
