"""The questions and notes that arise while a table is read."""

from collections.abc import Mapping
from dataclasses import dataclass, field

__all__ = ["Inquiry", "Question"]


@dataclass(frozen=True, slots=True)
class Question:
    key: str
    """Its kind, then a colon and what it concerns. The same table asks under the same key every time."""
    text: str
    options: tuple[tuple[str, str], ...]
    """Each answer, with its words."""
    answer: str | None

    @property
    def kind(self) -> str:
        return self.key.partition(":")[0]


@dataclass(slots=True)
class Inquiry:
    answers: Mapping[str, str]
    questions: dict[str, Question] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)

    def ask(self, key: str, text: str, options: Mapping[str, str]) -> str:
        """The user's answer. Until there is one the first option stands in, so that all questions come at once."""
        answer = self.answers.get(key) if self.answers.get(key) in options else None
        self.questions.setdefault(key, Question(key, text, tuple(options.items()), answer))
        return answer or next(iter(options))

    def has_asked(self, key: str) -> bool:
        return any(asked == key or asked.startswith(f"{key}:") for asked in self.questions)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)
