"""The arithmetic of sampled and ideal waveforms. Times are in seconds here."""
