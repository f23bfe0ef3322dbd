"""The web pages. They parse, call and print."""
