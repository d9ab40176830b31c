"""The administrator's pages: people, courses, invitations, background work and the site's log. None shows any work."""
