import io
import re
import socket
import subprocess
import sys
from http.client import HTTPConnection

import pytest
from django.apps import apps
from django.core.management import CommandError, call_command
from knox.auth import TokenAuthentication

from grading.models import Course, Mark, User
from grading.services.checks import marks
from grading.services.people import links
from tests.builders import PASSWORD, make_course, make_instructor
from tests.processes import ROOT, clean_environment


def run(*arguments):
    output = io.StringIO()
    call_command(*arguments, stdout=output)
    return output.getvalue()


def link_in(output):
    return links.find_link(output.splitlines()[-1].split("/")[-2])


def test_the_demo_is_marked_for_real_adds_nothing_twice_and_leaves_others_alone(db):
    def counts():
        return {model: model.objects.count() for model in apps.get_app_config("grading").get_models()}

    real = make_course(make_instructor("teacher"))
    first = run("demo", "--no-serve")
    before = counts()
    second = run("demo", "--no-serve")
    assert (counts(), first != second) == (before, True)

    logins = re.findall(r"login: (\S+) +password: (\S+)", second)
    assert (logins[0][0], len(logins)) == ("teacher2", 3)
    assert all(User.objects.get(username=name).check_password(password) for name, password in logins)
    assert User.objects.get(username="teacher").check_password(PASSWORD)
    assert not real.enrolments.exists()
    assert [group.enrolments.count() for group in Course.objects.get(is_demo=True).groups.all()] == [25, 24]
    assert Mark.objects.filter(submission__allocation__team__isnull=False).exists()
    verdicts = {v for mark in Mark.objects.all() for v in marks.result_of(mark.submission).verdicts.values()}
    assert verdicts >= {"right", "carried", "wrong", "too_rough", "blank"}


def test_api_token_prints_a_working_token_on_the_last_line(instructor):
    token = run("api_token", instructor.username).splitlines()[-1]
    assert TokenAuthentication().authenticate_credentials(token.encode())[0] == instructor
    with pytest.raises(CommandError, match="no account named “nobody”"):
        run("api_token", "nobody")


def test_links_from_the_command_line(instructor, settings):
    settings.PUBLIC_URL = "https://marks.example.edu"
    invitation = run("invite_instructor")
    assert "https://marks.example.edu/link/" in invitation
    assert link_in(invitation).purpose == "new_instructor"
    assert link_in(run("reset_link", instructor.username)).user == instructor


def test_a_port_in_use_is_reported():
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(CommandError, match="another --port"):
        run("serve", "--port", str(taken.getsockname()[1]))


def test_serve_takes_an_empty_directory_to_a_link_for_the_first_instructor(tmp_path):
    command = [sys.executable, ROOT / "manage.py", "serve", "--port", "0"]
    variables = clean_environment(HYDROMARK_DATA_DIR=tmp_path / "data")
    with subprocess.Popen(command, env=variables, stdout=subprocess.PIPE, encoding="utf-8", cwd=tmp_path) as site:
        try:
            address, path = next(
                filter(None, (re.match(r"http://([^/]+)(\S+)", line) for line in site.stdout))
            ).groups()
            client = HTTPConnection(address, timeout=60)
            client.request("GET", path)
            assert client.getresponse().status == 200
            client.close()
        finally:
            site.terminate()
