"""Commands that make, publish and check a catalogue."""
