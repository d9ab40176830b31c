"""Setting a course up: assignments and their rules, variants, teams, dry runs, and copies for another year."""
