"""Technical drawings that follow a variant's values."""
