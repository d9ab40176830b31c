"""Builds the sections of the form, and keeps those that can be switched off apart from the rest."""

from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from itertools import pairwise

from solver.worksheet.formulas.cell_ids import item_id
from solver.worksheet.formulas.formula import Formula
from solver.worksheet.model import Section, Step, Table
from solver.worksheet.problems import WorksheetError, nearest
from solver.worksheet.source.schema import CheckSpec, SectionSpec, WorksheetSpec

__all__ = ["build_sections", "checks_within", "require_independence"]


def build_sections(spec: WorksheetSpec, items: Mapping[str, Step | Table]) -> tuple[Section, ...]:
    """All of them, on or off."""
    names = list(items)
    for index, section in enumerate(spec.sections):
        if section.first not in items:
            closest = nearest(section.first, names)
            raise WorksheetError.of("unknown_name", "sections", index, name=section.first, nearest=closest)
        if section.optional and any(section.optional == earlier.optional for earlier in spec.sections[:index]):
            raise WorksheetError.of("repeated_name", "sections", index, name=section.optional)
    starting = {names.index(section.first): section for section in spec.sections}
    bounds = pairwise(sorted({0, *starting, len(names)}))
    return tuple(
        _section(starting.get(start), tuple(items[name] for name in names[start:end])) for start, end in bounds
    )


def _section(spec: SectionSpec | None, items: tuple[Step | Table, ...]) -> Section:
    if spec is None:
        return Section(None, None, items)
    return Section(spec.title, spec.text, items, optional=spec.optional, is_on=spec.switched_on or not spec.optional)


def require_independence(sections: Sequence[Section], conditions: Iterable[Formula]) -> None:
    """Nothing outside an optional section may use its steps, or switching it would change the rest."""
    homes = {item.id: section for section in sections if section.optional for item in section.items}

    def require(formulas: Iterable[Formula], section: Section | None, *path: str) -> None:
        for name in (item_id(name) for formula in formulas for name in formula.names):
            if homes.get(name, section) is not section:
                raise WorksheetError.of("uses_optional_step", *path, name=name)

    if homes:
        require(conditions, None, "variants", "drawn")
        for section in sections:
            for step in section.steps:
                require(_formulas_of(step), section, *step.path)


def _formulas_of(step: Step) -> Iterator[Formula]:
    yield from (*step.formulas, *step.also, *step.from_graph, *(step.span or ()))
    yield from (slip.formula for slip in step.slips)
    yield from (rule.condition for rule in step.rules)
    if step.no_value_if:
        yield step.no_value_if


def checks_within(checks: Iterable[CheckSpec], left_out: Set[str]) -> tuple[CheckSpec, ...]:
    """The file's checks, without what they say of the steps and tables that are left out."""

    def kept(texts: Mapping[str, str]) -> dict[str, str]:
        return {name: text for name, text in texts.items() if item_id(name) not in left_out}

    return tuple(c.model_copy(update={"answers": kept(c.answers), "values": kept(c.values)}) for c in checks)
