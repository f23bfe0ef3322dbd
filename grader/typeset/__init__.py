"""Documents, and their LaTeX, PDF and HTML writers."""
