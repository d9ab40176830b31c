"""From a checked document to a `Worksheet`: its givens, steps, reference tables, figures and plots."""
