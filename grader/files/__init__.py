"""Reading and writing users' files with care."""
