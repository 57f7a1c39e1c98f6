"""Earlier formats: reading them as they are, and bringing them up to date."""
