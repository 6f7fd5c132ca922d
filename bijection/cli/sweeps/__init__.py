"""Many audits in one run."""
