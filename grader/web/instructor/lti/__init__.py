"""The instructor's pages of LMS connections, and of the grades that are sent to them."""
