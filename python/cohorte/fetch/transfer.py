"""One file, from its address to its final name."""

import os
import re
from collections.abc import Callable
from http import HTTPStatus
from pathlib import Path
from time import sleep

import requests
from urllib3.exceptions import HTTPError

from cohorte.fetch.content import ends_with, fault_of
from cohorte.fetch.partial import Partial
from cohorte.messages import say

_WAITS = (1, 2, 4, 8)  # seconds before each new attempt
_LONGEST_WAIT = 120
_TIMEOUTS = (15, 120)  # seconds to connect, and of silence
_CHUNK = 2**16
_PASSING_STATUSES = (408, 429, 500, 502, 503, 504)

OnBytes = Callable[[int, int | None], None]  # bytes so far, and in all


class DownloadError(Exception):
    """Why a file could not be had."""


class _PassingError(DownloadError):
    """A failure that another attempt may not meet."""

    def __init__(self, reason: str, wait: int = 0) -> None:
        super().__init__(reason)
        self.wait = wait


def _refusal(response: requests.Response) -> DownloadError:
    status = response.status_code
    if status in _PASSING_STATUSES:
        wait = response.headers.get("Retry-After", "")
        return _PassingError(say("fetch_busy", status=status), int(wait) if wait.isdecimal() else 0)
    if status in (HTTPStatus.NOT_FOUND, HTTPStatus.GONE):
        return DownloadError(say("fetch_moved", status=status))
    if status == HTTPStatus.PROXY_AUTHENTICATION_REQUIRED:
        return DownloadError(say("fetch_proxy"))
    return DownloadError(say("fetch_refused", status=status))


def _continues(response: requests.Response, partial: Partial) -> bool:
    """Whether this is the rest of the same file. Some servers honour Range and ignore If-Range."""
    span = re.fullmatch(r"bytes (\d+)-\d+/(\d+)", response.headers.get("Content-Range", ""))
    if not (span and partial.can_resume and partial.is_same_version(response.headers)):
        return False
    partial.total = partial.total or int(span[2])
    return (int(span[1]), int(span[2])) == (partial.size, partial.total)


def _receive(session: requests.Session, url: str, partial: Partial, on_bytes: OnBytes) -> bool:
    """Adds to the partial file. Says whether the server marked the file's end, or only hung up."""
    headers = {"Accept-Encoding": "identity"}
    if partial.can_resume:
        headers |= {"Range": f"bytes={partial.size}-", "If-Range": str(partial.validator)}
    with session.get(url, headers=headers, stream=True, timeout=_TIMEOUTS) as response:
        if response.status_code == HTTPStatus.OK:
            partial.begin(response.headers)
        elif response.status_code not in (HTTPStatus.PARTIAL_CONTENT, HTTPStatus.REQUESTED_RANGE_NOT_SATISFIABLE):
            raise _refusal(response)
        elif not _continues(response, partial):
            partial.discard()
            raise _PassingError(say("fetch_cannot_resume"))
        with partial.path.open("ab") as file:
            for chunk in response.iter_content(_CHUNK):
                file.write(chunk)
                on_bytes(file.tell(), partial.total)
            file.flush()
            os.fsync(file.fileno())
        if partial.total not in (None, partial.size):
            raise _PassingError(say("fetch_cut"))
        return partial.total is not None or "chunked" in response.headers.get("Transfer-Encoding", "").lower()


def _attempt(session: requests.Session, url: str, partial: Partial, target: Path, on_bytes: OnBytes) -> None:
    # The library's own texts are not shown: they are long, and may hold a proxy's password.
    try:
        has_end = _receive(session, url, partial, on_bytes)
    except requests.exceptions.SSLError as error:
        if "CERTIFICATE_VERIFY_FAILED" in str(error):
            raise DownloadError(say("fetch_certificate")) from None
        raise _PassingError(say("fetch_cut")) from None
    except requests.exceptions.ProxyError:
        raise _PassingError(say("fetch_proxy")) from None
    except (requests.exceptions.ChunkedEncodingError, requests.exceptions.ContentDecodingError):
        raise _PassingError(say("fetch_cut")) from None
    except (requests.ConnectionError, requests.Timeout):
        raise _PassingError(say("fetch_no_answer")) from None
    except (requests.RequestException, HTTPError, ValueError) as error:
        raise DownloadError(say("fetch_unusable", kind=type(error).__name__)) from None
    if fault := fault_of(partial.path, target.name):
        partial.discard()
        raise DownloadError(say("fetch_wrong_content", fault=fault))
    if not has_end and target.suffix.lower() in (".csv", ".tsv") and not ends_with(partial.path, b"\n", b"\r"):
        raise _PassingError(say("fetch_cut"))


def download(
    session: requests.Session, url: str, target: Path, on_bytes: OnBytes, on_retry: Callable[[str], None]
) -> None:
    """`target` appears only once it is whole. What can be resumed is kept for the next run."""
    partial = Partial(target, url)
    failures, furthest = 0, partial.size
    try:
        while True:
            try:
                _attempt(session, url, partial, target, on_bytes)
                break
            except _PassingError as error:
                if partial.can_resume and partial.size > furthest:  # a poor line is not given up while it advances
                    failures, furthest = 0, partial.size
                if failures == len(_WAITS):
                    raise
                wait = min(max(_WAITS[failures], error.wait), _LONGEST_WAIT)
                failures += 1
                on_retry(say("fetch_retrying", name=target.name, reason=str(error), seconds=wait))
                sleep(wait)
        partial.path.replace(target)
    finally:
        if not partial.can_resume:
            partial.discard()
