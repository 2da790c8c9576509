"""Readers for files as Insee and Eurostat publish them."""
