"""Exam files, rosters and the frozen record of a generated exam."""
