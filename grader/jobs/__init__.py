"""Whole tasks, as the commands and the web pages run them."""
