"""The messages and services of LTI 1.3. No Django and no database: a failure is a `PlatformError` with a code."""
