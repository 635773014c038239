"""Life and static safety: the ratings, the makers' factors and the equivalent loads."""
