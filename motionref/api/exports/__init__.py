"""Parts as files for spreadsheets, analysts and product-data systems."""
