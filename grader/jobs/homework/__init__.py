"""Opening an exam as homework online."""
