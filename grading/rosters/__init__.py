"""Class lists: from the tables that `grading.spreadsheets` reads to students, with no database."""
