"""Rule records, read from YAML with the file and line of every word."""
