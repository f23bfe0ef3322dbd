"""The results of a class: decisions, the review list, statistics, copying, the report and the tables."""
