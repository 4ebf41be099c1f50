"""An audit's result as text, JSON and HTML."""
