"""From resistance, or from displacement alone, to the engine."""
