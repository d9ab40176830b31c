"""The site's RSA key, and what it signs."""

import secrets
import time
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from jwt.algorithms import RSAAlgorithm

from grading.lti.protocol.vocabulary import ALGORITHM

_LIFETIME_SECONDS = 300
# Moodle allows no leeway, so a token stamped by a clock that is a second fast would be refused.
_BACKDATED_SECONDS = 60


@dataclass(frozen=True, repr=False)
class Key:
    name: str
    pem: str

    @classmethod
    def generate(cls) -> "Key":
        pem = rsa.generate_private_key(65537, 2048).private_bytes(
            serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
        )
        return cls(secrets.token_hex(10), pem.decode())

    def public_jwk(self) -> dict[str, Any]:
        numbers = RSAAlgorithm.to_jwk(_loaded(self.pem).public_key(), as_dict=True)
        return {"kty": "RSA", "n": numbers["n"], "e": numbers["e"], "kid": self.name, "alg": ALGORITHM, "use": "sig"}

    def sign(self, claims: dict[str, Any]) -> str:
        now = int(time.time())
        times = {"iat": now - _BACKDATED_SECONDS, "exp": now + _LIFETIME_SECONDS}
        return jwt.encode(times | claims, _loaded(self.pem), ALGORITHM, {"kid": self.name})


@lru_cache(maxsize=4)
def _loaded(pem: str) -> rsa.RSAPrivateKey:
    key = serialization.load_pem_private_key(pem.encode(), None)
    assert isinstance(key, rsa.RSAPrivateKey)
    return key
