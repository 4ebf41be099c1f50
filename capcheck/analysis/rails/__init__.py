"""Solve a network of circuits and rails for the worst that one bank meets."""
