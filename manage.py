#!/usr/bin/env python
"""Run a Hydromark command from a checkout. An installed package has `hydromark` for the same."""

from hydro_site.cli import main

if __name__ == "__main__":
    main()
