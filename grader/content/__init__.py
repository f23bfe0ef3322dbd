"""Text and mathematics, described once for every output format."""
