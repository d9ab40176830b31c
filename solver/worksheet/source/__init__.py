"""The worksheet file as text and as a document: reading, checking against the schema, and editing it."""
