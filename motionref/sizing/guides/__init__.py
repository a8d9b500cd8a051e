"""Profile rail guides: loads on the blocks, their life, and their rails."""
