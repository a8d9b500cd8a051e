"""PDF files: their pages read side by side, each by two libraries or by OCR."""
