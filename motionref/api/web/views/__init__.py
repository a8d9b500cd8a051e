"""One module a page. Each reads the query, calls the product and fills a template."""
