"""The steps from a line of text to the parts that it names."""
