"""The builtin engine: a document as Typst source, and as PDF."""
