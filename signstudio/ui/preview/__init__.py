"""The live preview under every screen."""
