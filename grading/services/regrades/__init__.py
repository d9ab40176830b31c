"""Changes that need work to be marked again: proposed, previewed, confirmed, and run in batches."""
