"""The catalogue of messages: a model or a function gives a code and its facts, and gets a sentence."""

from cohorte.messages.catalogue import (
    LANGUAGES,
    Message,
    Wording,
    catalogue_fingerprint,
    current_language,
    later,
    say,
    term,
    use_language,
)

__all__ = [
    "LANGUAGES",
    "Message",
    "Wording",
    "catalogue_fingerprint",
    "current_language",
    "later",
    "say",
    "term",
    "use_language",
]
