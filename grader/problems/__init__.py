"""Load problems, draw variants, solve them and compute their tolerances."""
