"""Ships, cargoes, routes, engines and saved plans, kept in SQLite or PostgreSQL."""
