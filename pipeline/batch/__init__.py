"""Running a grid into a catalogue, on this machine or on a cluster."""
