"""Homework that is answered online: its terms, the students' links, and what they save and hand in."""
