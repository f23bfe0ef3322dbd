"""The instructor's pages of an exam that is being graded."""
