"""MCS signs of revision 2.0: the same wire and messages, with fewer codes and no scripts."""
