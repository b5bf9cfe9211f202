"""The three-colour sign, with one large line or two small ones."""
