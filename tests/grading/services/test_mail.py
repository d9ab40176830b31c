"""Letters through a real socket, to a small mail server that refuses some."""

import socketserver
import threading
from base64 import b64decode

import pytest
from django.core.mail import EmailMessage

from grading.services.mail import Failure, send_letters
from tests import builders
from tests.grading.views.instructor.browsing import send, text_of, url
from tests.grading.views.scene import client_of
from tests.processes import free_port

PASSWORD = "Пароль-їжак"


class Conversation(socketserver.StreamRequestHandler):
    def say(self, reply):
        self.wfile.write(f"{reply}\r\n".encode())

    def ask(self):
        self.say("334 ")
        return b64decode(self.rfile.readline()).decode()

    def handle(self):
        self.say("220 ready")
        while line := self.rfile.readline().decode().strip():
            verb = line.split()[0].upper()
            if verb == "EHLO":
                self.say(f"250-hello\r\n250 AUTH {self.server.mechanism}")
            elif verb == "AUTH":
                account = self.ask().split("\0")[1:] if "PLAIN" in line else [self.ask(), self.ask()]
                self.say("235 welcome" if account == ["site", PASSWORD] else "535 no")
            elif verb == "RCPT":
                to = line.partition("<")[2].partition("@")[0]
                self.say("550 no such box" if to == "nobody" else "250 ok")
            elif verb == "DATA":
                self.say("354 go on")
                while self.rfile.readline() != b".\r\n":
                    pass
                if to == "hangs-up":
                    return
                self.server.delivered += [to] * (to != "spam")
                self.say("554 looks like spam" if to == "spam" else "250 taken")
            else:
                self.say("221 bye" if verb == "QUIT" else "250 ok")


@pytest.fixture
def server(settings):
    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Conversation) as server:
        server.mechanism, server.delivered = "PLAIN", []
        settings.SENDS_EMAIL, settings.EMAIL_BACKEND = True, "hydro_site.smtp.Backend"
        settings.EMAIL_HOST, settings.EMAIL_PORT = server.server_address
        settings.EMAIL_HOST_USER, settings.EMAIL_HOST_PASSWORD = "site", PASSWORD
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        yield server
        server.shutdown()


def letters(*names):
    return [EmailMessage("Тема", "Текст", to=[f"{name}@example.edu"]) for name in names]


@pytest.mark.parametrize("mechanism", ["PLAIN", "LOGIN"])
def test_a_refused_letter_does_not_stop_the_rest(server, mechanism):
    server.mechanism = mechanism
    outcomes = send_letters(letters("a", "spam", "b", "nobody", "hangs-up", "two\nlines", "c"))
    assert outcomes == [None, Failure.LETTER, None, Failure.ADDRESS, Failure.LETTER, Failure.ADDRESS, None]
    assert server.delivered == ["a", "b", "c"]


def test_a_wrong_password_and_a_stopped_server_are_named(server, settings):
    settings.EMAIL_HOST_PASSWORD = "Інший"
    assert send_letters(letters("a", "b")) == [Failure.SIGN_IN] * 2
    settings.EMAIL_PORT = free_port()
    assert send_letters(letters("a", "b")) == [Failure.UNREACHABLE] * 2


def test_the_page_says_whose_card_was_not_sent_and_still_shows_its_link(server, course, group, instructor):
    for name in ("spam", "b"):
        builders.make_student(group, name.title(), email=f"{name}@example.edu")
    response = send(client_of(instructor), url("slips", course), everyone="on", by_mail="on")
    (message,) = response.context["messages"]
    assert (message.level_tag, server.delivered) == ("error", ["b"])
    assert "Letters sent: 1 of 2. The mail server refused the letter." in text_of(response)
    assert (text_of(response).count("not sent"), text_of(response).count("/link/")) == (1, 2)
