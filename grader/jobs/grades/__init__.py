"""Grading an exam: taking work in, marking it, the instructor's decisions, and the results folder."""
