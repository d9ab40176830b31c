"""The formula language: its syntax tree, parser, names, dimensions, functions and compiler."""
