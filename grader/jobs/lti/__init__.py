"""What LTI does with homeworks: grants, launches, rosters and scores."""
