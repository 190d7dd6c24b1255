"""The holds, and the balance of deadweight."""
