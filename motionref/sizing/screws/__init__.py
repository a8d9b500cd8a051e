"""Ball screws: life, limits of the shaft, drive and precision."""
