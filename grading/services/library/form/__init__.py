"""A worksheet's file as a form, and the form back as the file.

The page keeps the text that it was opened with, its `Origin`, and posts all its fields after each pause in typing. Only
the fields that differ from what the origin showed are written into that text, so all else stays as it was.

`origin` reads the text, `applying` writes the fields, and `findings` says what the result comes to.
"""
