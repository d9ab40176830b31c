"""The variant that each rule gives."""

import hashlib
import heapq
import re
from collections import Counter
from collections.abc import Iterable, Iterator

from solver.worksheet.variants import Variants


def by_number(variants: Variants, number: int) -> str:
    """Variant 7 for number 7, starting again from the first when the variants run out."""
    if variants.by_record_book:
        return f"{number % 100:02}"
    return variants.handed_out[(number - 1) % len(variants.handed_out)]


def by_record_book(variants: Variants, record_book: str) -> str | None:
    """By the last two digits, where 00 stands for 100. None if there are no digits."""
    digits = re.findall("[0-9]", record_book)
    return by_number(variants, int("".join(digits[-2:])) or 100) if digits else None


def shuffled(variants: Variants, in_use: Iterable[str], seed: str) -> Iterator[str]:
    """Always one of the least used variants, printed before drawn. One seed gives one order, so a preview is true."""
    uses = Counter(in_use)
    queue = [
        (uses[name], variants.is_drawn(name), hashlib.sha256(f"{seed}/{name}".encode()).digest(), name)
        for name in variants.handed_out
    ]
    heapq.heapify(queue)
    while True:
        count, is_drawn, rank, name = queue[0]
        heapq.heapreplace(queue, (count + 1, is_drawn, rank, name))
        yield name
