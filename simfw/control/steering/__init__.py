"""The farm controller `wake_steering`."""
