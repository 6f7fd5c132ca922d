"""The fast engine: hundreds of pairs in each machine word, in shards that can run anywhere."""
