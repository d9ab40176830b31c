"""The site's settings for a worker under test, which recovers in seconds rather than in half a minute."""

from datetime import timedelta

from hydro_site.settings import *  # noqa: F403 - all of them are wanted.

SWEEP_INTERVAL = timedelta(seconds=0.5)
WORK_LEASE = timedelta(seconds=2)
