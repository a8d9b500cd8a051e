"""Life, load, speed and torque calculations, and selection. Start at `registry`."""
