"""Pages that are only pictures, read by OCR."""
