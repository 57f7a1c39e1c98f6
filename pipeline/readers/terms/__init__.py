"""A user's terms, in whichever form they come. A misread is worse than a refusal.

reader      the way in, with READINGS in the order in which they are tried; paste is it for `search`
text        what a reading gets; transcript removes what programs print around a result
given       what a reading returns: sequences, and what it used
formats     the readings of the OEIS's formats and our exports
free_text   the readings of all other texts
accounts    refuses or notes every number that the reading has not used

The readings are made of parts: series, phrases (repeated items, lists within a line), delimited
(lines of cells), table (which column), flat (one list), values (a number with its arithmetic),
tokens, and cells (one number).
"""
