"""Cases: their schema and loader, and what can be done with one."""
