"""What an instructor or a student reads about work so far. Nothing here changes anything."""
