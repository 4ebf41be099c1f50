"""What a design is: the blocks of a spec as they are written, and the design that they resolve to."""
