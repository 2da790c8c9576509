"""The catalogue of messages: a model or a function gives a code and its facts, and gets a sentence."""

from cohorte.messages.catalogue import Wording, say

__all__ = ["Wording", "say"]
