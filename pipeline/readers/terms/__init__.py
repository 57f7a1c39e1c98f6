"""A user's terms, in whichever form they come. A misread is worse than a refusal.

paste       the way in for `search`, which leads to
reader      the way in for `identify`; it tries
formats     the OEIS's formats and our exports, which say what they are; all else goes to
free_text   which finds the lists and the table in a text, after
transcript  has removed what programs print around a result, and joined continued lines
tokens      numbers, words and brackets
values      a number with the arithmetic around it as one token, so that no piece is read
phrases     repeated items such as a(0) = 1, and lists within a line
series      a power series
delimited   lines of cells: a b-file, a column, CSV
table       rows and columns, and which of them is the index
flat        one list of numbers
cells       one number
accounts    refuses or notes every number that the readings have left over
"""
