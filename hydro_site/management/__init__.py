"""The commands that run a site: serving, the demo, accounts and backups."""
