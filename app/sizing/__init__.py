"""One application to one result."""
