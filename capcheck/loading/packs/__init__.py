"""Rule packs and life models: read, merged along `extends`, and compiled."""
