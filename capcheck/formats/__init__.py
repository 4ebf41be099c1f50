"""Other people's files, read into the model's types: a folder for each kind."""
