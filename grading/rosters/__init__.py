"""Reading class lists, with no database: `tables.read_tables`, then `reading.read_roster`."""
