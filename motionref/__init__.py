"""Cross-reference and size linear-motion parts."""
