"""Stored worksheets: snapshots, and a course's own worksheets with their versions and tables of variants."""
