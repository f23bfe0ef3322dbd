"""The instructor's pages before an exam is sat."""
