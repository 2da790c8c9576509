"""Lists of addresses: a country's own, or the user's."""

import re
from dataclasses import dataclass, fields, replace
from pathlib import Path
from urllib.parse import quote, urlsplit

import yaml

from cohorte.errors import InputError
from cohorte.inputs.files.unpack import is_hidden
from cohorte.messages import say


@dataclass(frozen=True)
class Address:
    name: str
    url: str
    page: str = ""
    holds: str = ""
    licence: str = ""
    source: str = ""
    date: str = ""
    tried: str = "false"

    @property
    def shown_url(self) -> str:
        return _without_password(self.url)


def _without_password(url: str) -> str:
    return re.sub(r"(?<=://)[^/]*@", "", url, count=1)


def _is_web_address(url: str) -> bool:
    try:
        parts = urlsplit(url)
        return parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        return False


def _address(entry: yaml.Node, place: str) -> Address:
    pairs = entry.value if isinstance(entry, yaml.MappingNode) else []
    given = {str(key.value): value.value for key, value in pairs if isinstance(value, yaml.ScalarNode)}
    known = [field.name for field in fields(Address)]
    if len(given) != len(pairs) or not {"name", "url"} <= set(given) <= set(known):
        raise InputError(say("fetch_entry_fields", place=place, optional=known[2:]))
    address = Address(**given)
    if not re.fullmatch(r'[^\x00-\x1f/\\:*?"<>|]{1,200}', address.name) or is_hidden(address.name):
        raise InputError(say("fetch_entry_name", place=place, name=address.name))
    if not _is_web_address(address.url):
        raise InputError(say("fetch_not_an_address", place=place, url=address.shown_url))
    return address


def built_in_list(country: str) -> Path:
    return Path(__file__).with_name(f"{country}.yml")


def read_addresses(path: Path) -> list[Address]:
    try:
        document = yaml.compose(path.read_bytes(), yaml.BaseLoader)
    except (OSError, yaml.YAMLError) as error:
        raise InputError(say("fetch_list_unreadable", path=path, reason=" ".join(str(error).split()))) from None
    if not isinstance(document, yaml.SequenceNode) or not document.value:
        raise InputError(say("fetch_list_empty", path=path))
    found: dict[str, Address] = {}
    for entry in document.value:
        place = say("place_in_file", file=path, sheet=None, line=entry.start_mark.line + 1)
        address = _address(entry, place)
        # Windows and macOS take names that differ only by case for one file.
        if found.setdefault(address.name.casefold(), address) is not address:
            raise InputError(say("fetch_name_repeated", place=place, name=address.name))
    return list(found.values())


def on_mirror(addresses: list[Address], mirror: str) -> list[Address]:
    """The same files, in one web folder that holds each under its name."""
    if not _is_web_address(mirror):
        raise InputError(say("fetch_not_an_address", place="--mirror", url=_without_password(mirror)))
    base = urlsplit(mirror)
    return [
        replace(each, url=base._replace(path=f"{base.path.rstrip('/')}/{quote(each.name)}").geturl(), tried="false")
        for each in addresses
    ]


def describe(address: Address) -> str:
    return say(
        "fetch_listed",
        name=address.name,
        holds=address.holds,
        url=address.shown_url,
        page=address.page,
        licence=address.licence,
        source=address.source,
        date=address.date,
        tried=address.tried.lower() == "true",
    )
