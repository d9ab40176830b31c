"""What is the right answer? No database, no users and no Django. Each subpackage says what in it is public."""
