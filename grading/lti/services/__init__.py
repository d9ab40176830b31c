"""What the site stores about platforms: registrations, launches, tied courses, members, and the outbox of grades."""
