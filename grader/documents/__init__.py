"""What is on a sheet, a solution, a marking key and a feedback."""
