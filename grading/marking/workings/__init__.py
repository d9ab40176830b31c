"""A student's working: what can be said of it for free, and what is wrong with it where its step is wrong."""
