"""The audit, which checks an identity as sets, and what it reports."""
