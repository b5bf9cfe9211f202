"""The pole display of a till: two rows of twenty fluorescent cells."""
