"""Ball splines: the nut and the shaft."""
