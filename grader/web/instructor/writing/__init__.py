"""The form in which an instructor writes a problem or a theory question."""
