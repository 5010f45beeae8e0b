"""What the IS31FL3736A shares with the 3733, 3736 and 3737: pages, breathing and the fault scan."""
