"""Homework on the students' port."""
