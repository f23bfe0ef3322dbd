"""One model of a document, and its Typst, LaTeX and HTML writers. It knows nothing of exams."""
