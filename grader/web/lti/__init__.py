"""LTI: the launch and deep linking on the students' port, and the instructor's pages of platforms and scores."""
