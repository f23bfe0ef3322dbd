"""The page on which one problem of an exam is adapted with controls."""
