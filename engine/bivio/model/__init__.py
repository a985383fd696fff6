"""A plant in one edition, as finite state and the rules over it. No I/O, no clock, no station."""
