"""Turn a spec and all that it names into a `Design`."""
