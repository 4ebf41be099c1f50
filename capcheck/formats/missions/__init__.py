"""Missions from weather files and logs."""
