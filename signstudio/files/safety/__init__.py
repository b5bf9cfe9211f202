"""What keeps work from being lost: recovery copies, locks and the previous version."""
