"""A course as a whole: the list of courses, its front page, settings and log, and API tokens."""
