"""Schemathesis against a live server, with the ids of real objects, so that requests get past the 404.

`HYDROMARK_TEST_FUZZ_EXAMPLES` makes the run longer.
"""

import json
import os
import subprocess
import sys

import pytest
from django.urls import reverse

from tests.grading.api.scene import token_of
from tests.grading.api.test_permissions import TABLE

CHECKS = "not_a_server_error,response_schema_conformance"


def configuration(scene):
    lines = []
    for name, (subject, _) in TABLE.items():
        if subject:
            path = reverse(f"api:{name}", args=[0]).replace("/0/", "/{id}/")
            lines += ["[[operations]]", f"include-path = {json.dumps(path)}"]
            lines.append(f'parameters = {{ "path.id" = {getattr(scene, subject).pk} }}')
    return "\n".join(lines)


@pytest.mark.server
@pytest.mark.django_db(transaction=True)
def test_no_request_is_a_server_error(live_server, scene, tmp_path, monkeypatch):
    monkeypatch.setattr("rest_framework.throttling.SimpleRateThrottle.allow_request", lambda *arguments: True)
    (tmp_path / "schemathesis.toml").write_text(configuration(scene))
    command = [sys.executable, "-c", "from schemathesis.cli import schemathesis; schemathesis()", "run"]
    command += [
        live_server.url + reverse("api:schema"),
        "--header",
        f"Authorization: Bearer {token_of(scene.instructor)}",
    ]
    command += ["--checks", CHECKS, "--phases", "fuzzing", "--seed", "1", "--suppress-health-check", "all"]
    command += ["--max-examples", os.environ.get("HYDROMARK_TEST_FUZZ_EXAMPLES", "3")]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    print(done.stdout)
    assert done.returncode == 0, done.stderr
