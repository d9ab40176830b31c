"""The REST API under `/api/v1/`. Views only read requests and shape answers: every change goes through a service."""
