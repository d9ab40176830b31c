"""Reading the XML parts of a document by local names, since its strict and usual forms have different namespaces."""

import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse


def closing_elements(archive: zipfile.ZipFile, name: str) -> Iterator[Element]:
    """Each element of a part as it ends, so the root comes last."""
    with archive.open(name) as part:
        for _, element in iterparse(part):
            element.tag = _local(element.tag)
            element.attrib = {_local(key): value for key, value in element.attrib.items()}
            yield element


def parse(archive: zipfile.ZipFile, name: str) -> Element:
    """The root of a part, or an empty element where the document has no such part."""
    root = Element("absent")
    if name in archive.namelist():
        *_, root = closing_elements(archive, name)
    return root


def value_at(element: Element, path: str, attribute: str = "val") -> str:
    found = element.find(path)
    return "" if found is None else found.get(attribute, "")


def is_on(element: Element, path: str) -> bool:
    """Whether a switch such as `<strike/>` is there, and not turned off."""
    found = element.find(path)
    return found is not None and found.get("val") not in {"0", "false", "off"}


def _local(name: str) -> str:
    return name.rpartition("}")[2]
