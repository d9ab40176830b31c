"""From facts to grades. It is pure: no Django, no database and no clock.

facts      what a grade is made of: rules, checks, extensions, stays in teams
lateness   whose deadline applies to a check, and what being late costs
credit     the score of one check, with overrides of steps and what a regrade has kept
tallies    which check of a work counts
teams      what a student keeps from a team that they have left
grades     the points of one assignment, and the lines that account for them
totals     a course's total, and its place on the scale
moves      how a change moves a student's grades
upgrades   grades that an earlier release gave, held until an instructor accepts the corrected ones
"""
