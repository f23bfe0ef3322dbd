"""What an LMS shows in its frame: the launch, and the choice of what a link opens."""
