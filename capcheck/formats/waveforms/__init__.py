"""Ripple from simulated and measured waveforms."""
