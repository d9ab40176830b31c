"""Telling a person's name from other text, and its family name from its given names."""

import re
from collections.abc import Iterable

from grading.rosters.names import name_key

# Only evidence for the order of a whole column, so the commonest names are enough.
_COMMON_GIVEN_NAMES = frozenset(
    """
    аліна анастасія ангеліна андрій анна антон артем артур богдан вадим валентина валерія валерій василь вероніка
    віктор вікторія віталій владислав володимир ганна дарина дарія дар'я данило денис діана дмитро євген євгеній єгор
    єлизавета іван ігор ілля ірина карина катерина кирило костянтин максим марина марія мар'яна микита микола михайло
    назар наталія оксана олег олександр олександра олексій олена ольга павло петро поліна роман руслан світлана сергій
    софія станіслав тарас тетяна христина юлія юрій яна ярослав
    алла аліса анатолій антоніна аркадій арсен борис валентин віра віталіна влада владислава в'ячеслав галина геннадій
    георгій гліб григорій давид данііл даниїл едуард євгенія зоряна інна іванна каріна лариса леонід леся лілія любов
    любомир людмила маргарита марк марко марта матвій мирослав мирослава надія наталя нікіта ніна олеся орест остап
    родіон ростислав святослав семен сніжана соломія степан тимофій тимур уляна федір юліана ярина ярослава
    александр алексей анастасия андрей виктория владимир дарья дмитрий евгений екатерина елена иван игорь ирина мария
    михаил наталья никита николай павел сергей татьяна юлия юрий
    ahmed alex alice ana anastasiia andrew andrii anna bob bohdan daniel daria dariia david dmytro emily emma ihor iryna
    ivan james jane john josé kateryna maksym maria mariana mary maryana michael mohamed mykola oksana oleh oleksandr
    oleksii olena olha paul peter petro robert sarah serhii sofiia taras tetiana volodymyr william yevhen yuliia yurii
    """.split()  # noqa: SIM905 - as a list, each name would take a line.
)
_PARTICLES = frozenset(
    {"аль", "бен", "ван", "де", "дер", "ель", "фон", "al", "da", "de", "del", "der", "el", "van", "von"}
)
_SUFFIXES = frozenset({"огли", "кизи", "оглы", "кызы", "bin", "dos", "la"})
_PATRONYMIC = re.compile(r"\w+(?:ович|[еє]вич|[іїое]вна|ична|ovych|ovich|[io]vna)|ілліч|ильич|іллівна")
_FAMILY_NAME = re.compile(r"\w{2,}(?:[еє]нко|[ую]к|[сцз]ьк(?:ий|а)|[сц]к(?:ий|ая)|[оеє]ва?|[иії]на?|ич|enko|[cs]huk)")
_INITIALS = re.compile(r"(?:[^\W\d_]\.-?){1,3}[^\W\d_]?")
_NAME_WORD = re.compile(r"[^\W\d_]+(?:(?:['’ʼ‘`´?\u0301-]|\.-?)[^\W\d_]*)*,?")


def is_patronymic(word: str) -> bool:
    return bool(_PATRONYMIC.fullmatch(word.casefold()))


def is_spelt_as_name(text: str) -> bool:
    """Whether it holds only letters and the signs that names have."""
    return bool(text) and all(_NAME_WORD.fullmatch(word) for word in text.split())


def has_known_name(text: str) -> bool:
    return any(_is_given_name(word) or is_patronymic(word) for word in text.split())


def has_signs_of_person(text: str) -> bool:
    """Whether a word of it is a known name, initials, or ends as family names do."""
    words = text.casefold().replace(",", " ").split()
    return has_known_name(text) or any(_FAMILY_NAME.fullmatch(word) or _INITIALS.fullmatch(word) for word in words)


def ends_name(before: list[str], word: str, least_words: int) -> bool:
    """Whether a word is no longer part of the name that the words before it spell.

    A patronymic ends a name unless it is among the first `least_words`, as in `Іван Ілліч Бойко`.
    """
    bare, previous = word.strip(",."), before[-1]
    if has_known_name(bare) or bare.casefold() in _PARTICLES | _SUFFIXES or _INITIALS.fullmatch(word.rstrip(",")):
        return False
    is_complete = len(before) > least_words and is_patronymic(previous.rstrip(",;"))
    follows_given_name = previous.endswith((",", ";")) and _is_given_name_or_initials(previous.rstrip(",;"))
    is_small = word[0].islower() and (not before[0].islower() or previous.endswith(","))
    return is_complete or follows_given_name or is_small or (not word[0].isalpha() and word != "-")


def _is_given_name_or_initials(word: str) -> bool:
    return _is_given_name(word) or bool(_INITIALS.fullmatch(word))


def looks_like_person(text: str) -> bool:
    """Whether it is a few words spelt and capitalised as a name, in a list typed all in small letters too."""
    words = [word for word in text.split() if word.casefold() not in _PARTICLES | _SUFFIXES]
    if not 0 < len(words) <= 6 or not is_spelt_as_name(text):
        return False
    return not any(word.islower() for word in words) or (len(words) <= 3 and (text.islower() or has_known_name(text)))


def given_name_comes_first(names: Iterable[str]) -> bool | None:
    """What most of a column of full names suggests, or None if none suggests anything."""
    votes = [_order_vote(name.split()) for name in names]
    return sum(votes) > 0 if any(votes) else None


def _order_vote(words: list[str]) -> int:
    if len(words) < 2:
        return 0
    if words[0].endswith(",") or _INITIALS.fullmatch(words[-1]):
        return -1
    if _is_plainly_given_first(words):
        return 1
    if len(words) > 2 and is_patronymic(words[-1]):
        return -1
    return _is_given_name(words[0]) - _is_given_name(words[-1])


def _is_given_name(word: str) -> bool:
    return name_key(word) in _COMMON_GIVEN_NAMES


def _is_plainly_given_first(words: list[str]) -> bool:
    """`І. І. Бойко`, `Іван Ілліч Бойко`, and the `Іван БОЙКО` of official papers."""
    if _INITIALS.fullmatch(words[-1]):
        return False
    family_in_capitals = len(words[-1]) > 2 and words[-1].isupper() and words[0].istitle()
    patronymic_inside = len(words) == 3 and is_patronymic(words[1]) and not _is_given_name(words[2])
    return bool(_INITIALS.fullmatch(words[0])) or family_in_capitals or patronymic_inside


def split_name(full_name: str, *, given_first: bool) -> tuple[str, str]:
    """The family name and the given names."""
    family, comma, given = full_name.partition(",")
    if comma and given.strip():
        return family.strip(), " ".join(given.replace(",", " ").split())
    words = re.sub(r"^((?:[^\W\d_]\.)+)(?=\w\w)", r"\1 ", family).split()
    if len(words) < 2 or not any(map(is_spelt_as_name, words)):
        return family.strip(), ""
    if (given_first and not _INITIALS.fullmatch(words[-1])) or _is_plainly_given_first(words):
        cut = len(words) - 1
        while cut > 1 and words[cut - 1].casefold() in _PARTICLES:
            cut -= 1
        return " ".join(words[cut:]), " ".join(words[:cut])
    cut = 1
    while cut < len(words) - 1 and words[cut - 1].casefold() in _PARTICLES and not is_patronymic(words[cut + 1]):
        cut += 1
    return " ".join(words[:cut]), " ".join(words[cut:])
