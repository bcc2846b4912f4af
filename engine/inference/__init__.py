"""From facts to an outcome: matching, chaining, screening and ranking, and what the rules then say."""
