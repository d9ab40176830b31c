"""The site: settings, serving, backups and the `hydromark` command. Its commands are public, its modules not."""
