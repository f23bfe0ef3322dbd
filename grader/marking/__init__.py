"""From one typed answer to one mark."""
