"""The catalogue, the editor of a course's own worksheets, and the author's reference. For instructors only."""
