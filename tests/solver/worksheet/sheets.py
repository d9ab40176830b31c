"""Small worksheets for tests."""

from solver.catalogue import read_worksheet

HEAD = "format: 1\nid: test\ntitle: Test\nstatement: A test.\n"
FIRST_LINE = HEAD.count("\n") + 1


def sheet(body):
    return read_worksheet(HEAD + body.strip("\n"))
