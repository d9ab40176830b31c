"""A worksheet made ready for templates, in the active language: its task, its form and its worked solution.

Nothing here knows of students or permissions. It shows what it is handed.
"""
