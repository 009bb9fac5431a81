"""What a workshop needs, without Qt: lessons and their goals, explanations, and the glossary."""
