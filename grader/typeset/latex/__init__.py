"""The latex engine: a document as LaTeX source, and as PDF."""
