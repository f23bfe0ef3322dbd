"""The expression language of problem files: its tree, its compiler, and its three readings.

A formula is read as a value (`tree`), as the span of honestly rounded values (`spans`) and as print (`printing`).
"""
