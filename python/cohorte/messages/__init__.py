"""The catalogue of messages: a model or a function gives a code and its facts, and gets a sentence."""

from cohorte.messages.catalogue import LANGUAGES, Wording, catalogue_fingerprint, current_language, say, use_language

__all__ = ["LANGUAGES", "Wording", "catalogue_fingerprint", "current_language", "say", "use_language"]
