"""What the checks found: the verdict, the wall provided, the findings and their working."""
