"""Fills a folder from a list of addresses."""

from pathlib import Path

import requests
from filelock import FileLock, Timeout

from cohorte import __version__
from cohorte.errors import BuildError, InputError
from cohorte.fetch.addresses import Address
from cohorte.fetch.content import fault_of
from cohorte.fetch.progress import progress, tell
from cohorte.fetch.transfer import DownloadError, download
from cohorte.messages import say

LOCK_FILE = ".fetch.lock"


def _fetch_one(session: requests.Session, address: Address, target: Path) -> str:
    if target.exists():
        if fault := fault_of(target, target.name):
            raise DownloadError(say("fetch_wrong_file_there", fault=fault))
        return say("fetch_skipped", name=target.name)
    with progress(target.name) as on_bytes:
        download(session, address.url, target, on_bytes, tell)
    return say("fetch_saved", name=target.name, size=target.stat().st_size)


def _fetch_all(addresses: list[Address], folder: Path) -> list[str]:
    """Goes on after a failure, and returns the account of each."""
    failures = []
    with requests.Session() as session:  # it takes proxies and certificates from the environment
        session.headers["User-Agent"] = f"cohorte/{__version__}"
        for each in addresses:
            target = folder / each.name
            try:
                print(_fetch_one(session, each, target), flush=True)
            except (DownloadError, OSError) as error:
                tell(say("fetch_going_on", name=each.name))
                failures.append(
                    say("fetch_failed", target=target, reason=str(error), url=each.shown_url, page=each.page)
                )
    return failures


def fetch(addresses: list[Address], folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(say("fetch_no_folder", folder=folder, reason=error.strerror)) from None
    try:
        with FileLock(folder / LOCK_FILE, timeout=0):
            failures = _fetch_all(addresses, folder)
    except Timeout:
        raise BuildError(say("fetch_running", folder=folder)) from None
    if failures:
        raise BuildError("\n".join([*failures, say("fetch_incomplete", failed=len(failures), count=len(addresses))]))
    print(say("fetch_complete", folder=folder))
