"""The instructor's pages. They look objects up through `services.access`, and leave every rule to the services."""
