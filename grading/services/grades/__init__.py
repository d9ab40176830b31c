"""From marks to points and grades: deadlines, extensions, the check that counts, and the grade sheet."""
