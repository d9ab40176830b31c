"""Every address here is a server that the test itself has started, or is never connected to."""

import datetime
import socket
import ssl
import threading
from contextlib import contextmanager, suppress
from ipaddress import ip_address
from urllib.parse import urlsplit

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from hypothesis import given, settings
from hypothesis import strategies as st

from grading.lti.protocol import transport
from grading.lti.protocol.errors import Fault, PlatformError
from tests.fake_moodle import rsa_key


@contextmanager
def serving(answer, tls=None):
    """One request is answered by `answer(connection)`. Yields the origin."""
    listener = socket.create_server(("127.0.0.1", 0))

    def serve():
        with (
            suppress(OSError),
            listener.accept()[0] as plain,
            tls.wrap_socket(plain, server_side=True) if tls else plain as connection,
        ):
            connection.recv(65536)
            answer(connection)

    threading.Thread(target=serve, daemon=True).start()
    with listener:
        yield f"{'https' if tls else 'http'}://127.0.0.1:{listener.getsockname()[1]}"


def saying(text):
    return lambda connection: connection.sendall(text.encode())


def fault_of(url, origins):
    with pytest.raises(PlatformError) as caught:
        transport.call("GET", url, origins)
    return caught.value.fault


@pytest.mark.parametrize(
    ("url", "origin"),
    [
        ("https://Moodle.Example.edu:443/a?b=c", "https://moodle.example.edu"),
        ("http://moodle.example.edu:8080", "http://moodle.example.edu:8080"),
        ("https://moodle.example.edu@evil.example/", None),
        ("https://moodle.example.edu\\@evil.example/", None),
        ("https://moodle.example.edu#@evil.example/", None),
        ("https://moodle.example.edu/a\r\nHost: b", None),
        ("https://moodle.example.edu/\n", None),
        ("https://moodle.example.edu; script-src *", None),
        ("https://*.example.edu", None),
        ("https://moodle.example.edu:99999", None),
        ("https://[:::]/", None),
        ("file:///etc/hosts", None),
        ("javascript:alert(1)", None),
        ("//moodle.example.edu", None),
    ],
)
def test_only_a_plain_web_address_has_an_origin(url, origin):
    assert transport.origin_of(url) == origin


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.text("ab.:/@\\?#[]1 \t;%", max_size=12))
def test_an_origin_is_the_host_that_would_be_called(rest):
    if origin := transport.origin_of(url := f"https://{rest}"):
        assert (urlsplit(url).hostname, urlsplit(url).port or 443) == (
            urlsplit(origin).hostname,
            urlsplit(origin).port or 443,
        )


def test_another_origin_is_not_called_even_by_a_redirect(moodle):
    assert fault_of(f"{moodle.url}/certs", {"https://moodle.example.edu"}) is Fault.FOREIGN_ADDRESS
    with serving(saying(f"HTTP/1.0 302 Found\r\nLocation: {moodle.url}/certs\r\n\r\n")) as origin:
        assert fault_of(origin, {origin}) is Fault.REDIRECTED
    assert moodle.requests == []


@pytest.mark.parametrize("address", ["169.254.0.7", "fe80::1", "::ffff:169.254.0.7", "0.0.0.0"])
def test_a_name_that_leads_to_a_link_local_address_is_not_called(monkeypatch, address):
    monkeypatch.setattr(socket, "getaddrinfo", lambda *_, **__: [(0, 0, 0, "", (address, 80))])
    monkeypatch.setattr(socket, "create_connection", lambda *_: pytest.fail("it tried to connect"))
    assert fault_of("http://moodle.example/", {"http://moodle.example"}) is Fault.FOREIGN_ADDRESS


@pytest.mark.parametrize("start", ["", "HTTP/1.0 200 OK\r\nX: ", "HTTP/1.0 200 OK\r\n\r\n"])
def test_a_reply_that_trickles_is_cut_off(monkeypatch, start):
    monkeypatch.setattr(transport, "TIMEOUT_SECONDS", 0.1)

    def trickle(connection):
        connection.sendall(start.encode())
        while True:
            connection.sendall(b"x")
            threading.Event().wait(0.01)

    with serving(trickle) as origin:
        assert fault_of(origin, {origin}) is Fault.UNREACHABLE


def test_an_endless_reply_is_refused():
    def flood(connection):
        connection.sendall(b"HTTP/1.0 200 OK\r\n\r\n")
        while True:
            connection.sendall(b"x" * 2**16)

    with serving(flood) as origin:
        assert fault_of(origin, {origin}) is Fault.TOO_LARGE


@pytest.mark.parametrize("body", ["<html>", "[" * 100_000, '{"a": 1}', '["x"]'])
def test_a_reply_of_another_shape_is_unreadable(body):
    with serving(saying(f"HTTP/1.0 200 OK\r\n\r\n{body}")) as origin, pytest.raises(PlatformError) as caught:
        transport.call("GET", origin, {origin}).read_as(list[int])
    assert caught.value.fault is Fault.UNREADABLE


def test_https_needs_a_certificate_that_is_trusted(tmp_path, monkeypatch):
    key, name, now = rsa_key(), x509.Name.from_rfc4514_string("CN=test"), datetime.datetime.now(datetime.UTC)
    day = datetime.timedelta(days=1)
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day)
        .add_extension(x509.SubjectAlternativeName([x509.IPAddress(ip_address("127.0.0.1"))]), critical=False)
        .sign(key, hashes.SHA256())
    )
    pem, file = serialization.Encoding.PEM, tmp_path / "both.pem"
    secret = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    file.write_bytes(certificate.public_bytes(pem) + secret)
    server = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    server.load_cert_chain(file)
    with serving(saying("HTTP/1.0 200 OK\r\n\r\n"), server) as origin:
        assert fault_of(origin, {origin}) is Fault.CERTIFICATE
    monkeypatch.setattr(transport, "_tls", lambda: ssl.create_default_context(cafile=file))
    with serving(saying("HTTP/1.0 200 OK\r\nContent-Length: 3\r\n\r\n[1]"), server) as origin:
        assert transport.call("GET", origin, {origin}).read_as(list[int]) == [1]
