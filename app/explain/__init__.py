"""Questions about an answer: why, why-not, replay and table."""
