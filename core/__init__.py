"""What every vessel, driver and record is built from. Nothing here knows a formula of ship design."""
