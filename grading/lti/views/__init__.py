"""The endpoints that a platform calls, the pages shown inside it, and the administrator's and instructor's pages."""
