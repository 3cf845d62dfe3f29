"""A year of bills, comparing schedules and checking a bill, from a customer's own usage."""
