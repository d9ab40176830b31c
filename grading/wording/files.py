"""Why a file was refused."""

from django.utils.translation import gettext as _

from grading.files import Refusal
from grading.files.refusals import MOST_MEGABYTES, MOST_MEGAPIXELS, MOST_PAGES


def refusal_text(code: Refusal) -> str:
    texts = {
        Refusal.EMPTY: _("The file is empty."),
        Refusal.TOO_LARGE: _("The file is larger than %(megabytes)d MB."),
        Refusal.NOT_A_PICTURE: _("This is not a JPEG, PNG or HEIC picture."),
        Refusal.NOT_A_PICTURE_OR_PDF: _("This is not a JPEG, PNG, HEIC or PDF file. Save it as one of these."),
        Refusal.TOO_MANY_PIXELS: _("The picture has more than %(megapixels)d megapixels. Take it at a lower setting."),
        Refusal.TOO_MANY_PAGES: _("The PDF has more than %(pages)d pages."),
        Refusal.PASSWORD: _("The PDF asks for a password. Save it without one."),
        Refusal.DAMAGED: _("The file is damaged or incomplete. Save it again, or take another photo."),
        Refusal.TOO_COMPLEX: _("The file takes too much memory or time to open. Send a plain photo instead."),
        Refusal.BUSY: _("The site is busy with other files. Send this one again in a moment."),
    }
    return texts[code] % {"megabytes": MOST_MEGABYTES, "megapixels": MOST_MEGAPIXELS, "pages": MOST_PAGES}
