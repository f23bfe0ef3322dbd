"""What is done to a finished PDF: form fields, and the print run."""
