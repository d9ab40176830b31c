"""Every change of state, written once, and the read models that pages, the API and exports share.

A service that acts for someone takes that user first, as `actor`, and writes its audit entry in the same transaction.
Bad input raises Django's `ValidationError`, with a translated message and a code. Services do not check roles:
callers reach their objects through `access`.
"""
