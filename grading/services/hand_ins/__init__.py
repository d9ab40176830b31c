"""Texts and files that a person marks: asking for them, writing them, handing them in and marking them."""
