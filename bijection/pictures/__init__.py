"""Pictures of graphs, matchings and superpositions."""
