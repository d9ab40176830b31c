"""Choosing worksheets, each with its points, from the catalogue and the course's own."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.text import Truncator
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from grading.gradebook.grades import equal_shares
from grading.marking import MarkingSettings
from grading.models import Course, WorksheetVersion
from grading.services.library import worksheets
from grading.services.setup.assignments import DEFAULT_POINTS, PartSpec
from grading.views.instructor.fields import PointsField
from solver import catalogue
from solver.catalogue.contents import contents
from solver.worksheet import Worksheet

_PROBLEM = "problem-"
_LONGEST_TITLE = 200
_WORKED_TO_THREE_FIGURES = {"problem-book", "lectures", "labs"}


@dataclass(frozen=True)
class Offer:
    key: str
    title: str
    remark: str
    source: worksheets.Source
    variant_count: int
    is_lab: bool = False
    is_selection: bool = False


@dataclass(frozen=True)
class Line:
    offer: Offer
    is_picked: bool
    points: forms.BoundField


@dataclass(frozen=True)
class Shelf:
    title: str
    lines: list[Line]

    @property
    def has_picked(self) -> bool:
        return any(line.is_picked for line in self.lines)


class PickerForm(forms.Form):
    """Only a ticked worksheet's points are read, so a stray character beside another stops nothing.

    For a new assignment, those that are given none share what is left of its total. For one that is being added to,
    each is worth `usual_points` unless it is given others.
    """

    def __init__(self, course: Course, data: Any, *, picked: list[str], usual_points: Decimal | None = None) -> None:
        super().__init__(data)
        self._shelves = _shelves(course, with_selections=usual_points is None)
        self._offers = {offer.key: offer for offers in self._shelves.values() for offer in offers}
        self._picked = list(dict.fromkeys(picked))
        for key, offer in self._offers.items():
            field = PointsField(initial=usual_points, min_value=Decimal("0.01"), required=False)
            field.widget.attrs["aria-label"] = f"{_('Points')}: {offer.title}"
            field.widget.attrs["placeholder"] = "" if usual_points else _("shared")
            self.fields[f"points-{key}"] = field
        self._usual_points = usual_points or DEFAULT_POINTS
        if usual_points is None:
            self.fields["total"] = PointsField(
                label=_("Points for the assignment"),
                initial=DEFAULT_POINTS,
                min_value=Decimal("0.01"),
                required=False,
                help_text=_("The worksheets share them equally, except those that you give points of their own."),
            )

    @property
    def shelves(self) -> list[Shelf]:
        return [
            Shelf(title, [Line(offer, offer.key in self._picked, self[f"points-{offer.key}"]) for offer in offers])
            for title, offers in self._shelves.items()
        ]

    def clean(self) -> dict[str, Any]:
        for key in self._offers.keys() - self._picked:
            self.errors.pop(f"points-{key}", None)
        if not self._picked or not all(key in self._offers for key in self._picked):
            raise ValidationError(_("Tick at least one worksheet of the list."), code="no_parts")
        if len(self._picked) > 1 and any(self._offers[key].is_selection for key in self._picked):
            raise ValidationError(_("A selection table makes an assignment by itself. Untick the rest."), code="mixed")
        if not self.errors:
            self._share_out()
        return self.cleaned_data

    def _share_out(self) -> None:
        given = {key: self.cleaned_data[f"points-{key}"] for key in self._picked}
        sharing, total = [key for key, points in given.items() if points is None], self.cleaned_data.get("total")
        shares = [self._usual_points] * len(sharing)
        if sharing and total is not None:
            shares = equal_shares(total - sum(filter(None, given.values())), len(sharing))
            if min(shares) <= 0:
                message = _("These points leave nothing for the worksheets that have none of their own.")
                raise ValidationError({"total": message})
        self.cleaned_data |= {f"points-{key}": share for key, share in zip(sharing, shares, strict=True)}

    @property
    def worth(self) -> list[Decimal]:
        """The points of the ticked worksheets, the least first."""
        return sorted(self._spec(key).points for key in self._picked)

    @property
    def suggested_title(self) -> str:
        """Several worksheets do not go by the title of the first. For one, it is left to the worksheet."""
        offers = [self._offers[key] for key in self._picked]
        if len(offers) == 1:
            return ""
        title = "; ".join(offer.title for offer in offers)
        if all(offer.key.startswith(_PROBLEM) for offer in offers):
            title = _("Problems %(numbers)s") % {"numbers": ", ".join(one.key.removeprefix(_PROBLEM) for one in offers)}
        return Truncator(title).chars(_LONGEST_TITLE)

    @property
    def parts(self) -> list[PartSpec]:
        return [self._spec(key) for key in self._picked if not self._offers[key].is_selection]

    @property
    def selection(self) -> PartSpec | None:
        return next((self._spec(key) for key in self._picked if self._offers[key].is_selection), None)

    @property
    def suggested_figures(self) -> int:
        """The books of problems and labs keep three figures. Of other worksheets that is not known."""
        sources = [self._offers[key].source for key in self._picked if not self._offers[key].is_selection]
        kinds = {catalogue.worksheet_kind(source) if isinstance(source, str) else None for source in sources}
        return 3 if kinds and kinds <= _WORKED_TO_THREE_FIGURES else MarkingSettings().figures

    def _spec(self, key: str) -> PartSpec:
        return PartSpec(self._offers[key].source, self.cleaned_data[f"points-{key}"])


def offered_worksheet(course: Course, key: str) -> Worksheet | None:
    """The worksheet that the picker offers under `key`."""
    offers = (offer for shelf in _shelves(course, with_selections=False).values() for offer in shelf)
    return next((worksheets.resolve(course, offer.source) for offer in offers if offer.key == key), None)


def _shelves(course: Course, *, with_selections: bool) -> dict[str, list[Offer]]:
    language = get_language()
    by_subject = defaultdict(list)
    for entry in contents():
        is_lab = catalogue.worksheet_kind(entry.id) == "labs"
        title = entry.title.get(language)
        by_subject[entry.subject].append(Offer(entry.id, title, "", entry.id, entry.variant_count, is_lab))
    shelves = {_("This course’s own worksheets"): _own(course)}
    shelves |= {title.get(language): by_subject.pop(name, []) for name, title in catalogue.subjects().items()}
    shelves[_("Other worksheets")] = [offer for offers in by_subject.values() for offer in offers]
    if with_selections:
        shelves[_("Selection tables: the place in the list picks the worksheet and its variant")] = [
            Offer(f"selection:{one.id}", one.title.get(language), "", one.id, len(set(one.rows)), is_selection=True)
            for one in map(catalogue.get_selection, catalogue.selection_ids())
        ]
    return {title: offers for title, offers in shelves.items() if offers}


def _own(course: Course) -> list[Offer]:
    versions = WorksheetVersion.objects.filter(worksheet__course=course).select_related("worksheet")
    latest = {version.worksheet_id: version for version in versions.defer("text", "worksheet__working_text")}
    offers = []
    for pk, version in latest.items():
        worksheet, remark = worksheets.load(version.snapshot_id), _("version %(number)d") % {"number": version.number}
        count, is_lab = worksheet.variants.count, worksheet.is_measured
        offers.append(Offer(f"own:{pk}", version.worksheet.title, remark, version, count, is_lab))
    return offers
