"""The faults of LTI in words."""

from django.utils.translation import gettext_lazy as _

from grading.lti.protocol.errors import Fault, PlatformError
from grading.lti.services import matches, reports, sending

FAULTS = {
    Fault.FOREIGN_ADDRESS: _("The platform named an address that is not registered as its own."),
    Fault.UNREACHABLE: _("The platform does not answer."),
    Fault.CERTIFICATE: _("The platform’s HTTPS certificate cannot be trusted."),
    Fault.REDIRECTED: _("The platform answers with a redirect, which is never followed. Its address may have changed."),
    Fault.TOO_LARGE: _("The platform’s answer is too long."),
    Fault.UNREADABLE: _("The platform’s answer cannot be read."),
    Fault.KEYS_BLOCKED: _("The platform cannot fetch this site’s key. The connection test says what to change."),
    Fault.NO_TOKEN: _(
        "The platform refuses this site’s signature. Check the client ID, the keys’ address and both clocks."
    ),
    Fault.NOT_OFFERED: _("The platform does not offer this service. Switch it on in the tool’s settings there."),
    Fault.NOT_FOUND: _("The platform says that this no longer exists there."),
    Fault.REFUSED: _("The platform refused the request."),
    Fault.NOT_A_STUDENT: _("The platform does not count this person as a student of its course."),
    Fault.LOCKED: _("The platform could not store the grade. In Moodle this means that the cell or column is locked."),
    Fault.TOO_EARLY: _("The platform holds a change with a later time. If this lasts, the two clocks differ."),
    Fault.NOT_SHOWN: _(
        "The platform took the grade, but shows another or none. "
        "Its cell was probably overridden by hand or by an import, or its column is not numeric."
    ),
    Fault.UNKNOWN_PLATFORM: _("This platform is not connected to the site, or has been switched off."),
    Fault.UNKNOWN_DEPLOYMENT: _("The site’s administrator has not listed this deployment of the platform."),
    Fault.FORGED: _("The signature or the addressee of this request is wrong."),
    Fault.EXPIRED: _("This link has expired. If it is new, the clocks of the platform and the site differ."),
    Fault.REPLAYED: _("This link has been used already."),
    Fault.OTHER_BROWSER: _("The sign-in was begun in another browser, or this one keeps no cookies for the site."),
    Fault.MALFORMED: _("The platform’s request lacks something that the site needs."),
    sending.SITE_FAULT: _("Something went wrong on the site. Its administrator can find the cause in the log."),
    reports.UNMATCHED: _("The student is not matched with anyone on the platform."),
    reports.SWITCHED_OFF: _("This platform is not connected to the site, or has been switched off."),
    "": _("Waiting for its turn"),
}
DOUBTS = {
    matches.Doubt.TAKEN: _("This student is matched with someone else"),
    matches.Doubt.RIVALS: _("More than one person fits"),
    matches.Doubt.OTHER_NAME: _("The names differ"),
    matches.Doubt.NAME_ONLY: _("Only the name agrees"),
    matches.Doubt.TEACHER: _("Has come in as a teacher"),
}


def fault_words(fault: str | PlatformError) -> str:
    if isinstance(fault, PlatformError):
        return f"{FAULTS[fault.fault]} ({fault.detail})" if fault.detail else str(FAULTS[fault.fault])
    return str(FAULTS[fault])


def doubt_words(doubt: matches.Doubt) -> str:
    return str(DOUBTS[doubt])
