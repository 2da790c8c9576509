"""What depends on the country."""
