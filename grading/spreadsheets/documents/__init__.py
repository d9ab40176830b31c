"""Workbooks and word processors' files, which are parsed in a process of their own. Only `reading` needs Django."""
