"""Prove a problem with simulated students."""
