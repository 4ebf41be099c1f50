"""Bytes, text and YAML with positions: the one door in, and the one door out."""
