"""For trainees and their trainers."""
