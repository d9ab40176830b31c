"""Try an installed Hydromark as a newcomer would, from an empty directory: python tests/installed.py PATH/TO/hydromark

It uses the standard library alone, so the checkout can lend the package nothing that it lacks.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
from itertools import takewhile
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener


class Visitor:
    def __init__(self, site):
        self._site, self._opener = site, build_opener(HTTPCookieProcessor(), ProxyHandler({}))
        self._opener.addheaders = [("Accept-Language", "uk")]

    def fetch(self, path, body=None):
        with self._opener.open(self._site + path, body, timeout=120) as response:
            return response.read()

    def page(self, path, form=None):
        """The page's text, once its styles and scripts have loaded too."""
        text = self.fetch(path).decode()
        if form:
            token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', text)[1]
            text = self.fetch(path, urlencode(form | {"csrfmiddlewaretoken": token}).encode()).decode()
        assets = re.findall(r'(?:href|src)="(/static/[^"#]+)', text)
        assert any(asset.endswith(".css") for asset in assets), f"{path} has no styles"
        assert all(self.fetch(asset) for asset in set(assets))
        return text

    def sign_in(self, username, password):
        return self.page("/sign-in/", {"username": username, "password": password})


def try_pages(printed):
    site = re.search(r"http://[^/]+", printed)[0]
    teachers, students, _ = re.findall(r"login: (\S+) +password: (\S+)", printed)
    student = Visitor(site)
    assert "Увійти" in student.page("/sign-in/")
    work = re.search(r"/work/\d+/", student.sign_in(*students))[0]
    checked = student.page(work, {"rho": "1", "form-action": "check"})
    assert re.search(r'<div class="cell bad to-fix"[^>]*><input id="f-rho"', checked), "a density of 1 is not marked"
    assert student.fetch(f"{work}report.pdf").startswith(b"%PDF")

    teacher = Visitor(site)
    course = re.search(r"/teach/courses/\d+/", teacher.sign_in(*teachers))[0]
    assert "Авраменко" in teacher.page(f"{course}grades/")
    assert teacher.fetch(f"{course}grades/pdf/").startswith(b"%PDF")
    teacher.page("/api/v1/docs/")


def main(program):
    with tempfile.TemporaryDirectory() as directory:
        ours = ("HYDROMARK_", "DJANGO_", "DATABASE_URL", "CELERY_", "PYTHONPATH")
        variables = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
        there = {"cwd": directory, "env": variables | {"HYDROMARK_DATA_DIR": directory}, "encoding": "utf-8"}
        key = subprocess.check_output([program, "solve", "coursework", "--variant", "17", "--json"], **there)
        assert json.loads(key)
        with subprocess.Popen([program, "demo", "--port", "0"], stdout=subprocess.PIPE, **there) as site:
            try:
                try_pages("".join(takewhile(lambda line: "Ctrl+C" not in line, site.stdout)))
                subprocess.run([program, "backup", "."], check=True, stdout=subprocess.DEVNULL, **there)
            finally:
                site.terminate()
    print("The installed site serves styled pages in Ukrainian, marks a check, prints PDFs and backs itself up.")


if __name__ == "__main__":
    main(Path(sys.argv[1]).absolute())
