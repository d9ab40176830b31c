"""The site's settings, kept away from any real data directory, database or broker.

`HYDROMARK_TEST_DATABASE_URL` runs the tests on PostgreSQL.
"""

import atexit
import os
import shutil
import tempfile
from pathlib import Path

_scratch = tempfile.mkdtemp(prefix="hydromark-tests-")
atexit.register(shutil.rmtree, _scratch, ignore_errors=True)

for _name in [name for name in os.environ if name.startswith("HYDROMARK_") and "_TEST_" not in name]:
    del os.environ[_name]
os.environ.pop("CELERY_BROKER_URL", None)
os.environ.update(
    HYDROMARK_DATA_DIR=_scratch,
    HYDROMARK_SECRET_KEY="a-secret-for-tests-only-" + "0123456789" * 3,
    HYDROMARK_QUEUE=Path(_scratch).name,
    DATABASE_URL=os.environ.get("HYDROMARK_TEST_DATABASE_URL", ""),
)

from hydro_site.settings import *  # noqa: E402, F403 - the environment has to be set first.
from hydro_site.settings import DATABASES, IS_SERVER  # noqa: E402

DATABASES["default"]["CONN_MAX_AGE"] = 0
if not IS_SERVER:
    # A file, so that threads and a live server lock it as they do in use. It need not outlive a power cut.
    DATABASES["default"]["TEST"] = {"NAME": f"{_scratch}/test.sqlite3"}
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
# Otherwise every test client lists all the static files anew.
WHITENOISE_AUTOREFRESH = True
