"""A schedule's tables to applications, and to questions where they cannot be read with confidence."""
