"""Between the database and `grading.gradebook`: reading its facts, caching its scores, and watching grades move."""
