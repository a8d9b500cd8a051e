"""The web pages: templates over the same functions that the commands call."""
