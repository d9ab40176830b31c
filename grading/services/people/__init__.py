"""Accounts, one-time links, the class list, and what a course holds about a person."""
