"""The class list and its import, sign-in cards, teams, and personal data."""
