"""The grade sheet."""
