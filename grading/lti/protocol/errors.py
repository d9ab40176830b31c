"""What can go wrong between the site and a platform."""

from enum import StrEnum


class Fault(StrEnum):
    # In a call to the platform
    FOREIGN_ADDRESS = "foreign_address"
    UNREACHABLE = "unreachable"
    CERTIFICATE = "certificate"
    REDIRECTED = "redirected"
    TOO_LARGE = "too_large"
    UNREADABLE = "unreadable"
    KEYS_BLOCKED = "keys_blocked"
    NO_TOKEN = "no_token"
    NOT_OFFERED = "not_offered"
    NOT_FOUND = "not_found"
    REFUSED = "refused"
    # In a score
    NOT_A_STUDENT = "not_a_student"
    LOCKED = "locked"
    TOO_EARLY = "too_early"
    NOT_SHOWN = "not_shown"
    # In a launch
    UNKNOWN_PLATFORM = "unknown_platform"
    UNKNOWN_DEPLOYMENT = "unknown_deployment"
    FORGED = "forged"
    EXPIRED = "expired"
    REPLAYED = "replayed"
    OTHER_BROWSER = "other_browser"
    MALFORMED = "malformed"


class PlatformError(Exception):
    """`detail` is a status, an address or the name of a claim. It never quotes what a platform sent in a body."""

    def __init__(self, fault: Fault, detail: object = "") -> None:
        super().__init__(fault, detail)
        self.fault, self.detail = fault, str(detail)[:200]
