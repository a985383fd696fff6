"""Control tables: from a spreadsheet to a plant, and back."""
