"""The numerical part of the mobility methods."""
