"""Bills of materials: finding their columns, answering their rows, writing them back."""
