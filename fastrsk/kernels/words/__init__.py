"""Schensted's row insertion: the Robinson-Schensted-Knuth correspondence for words.

To insert a letter into a row, put it in place of the leftmost greater entry, which is *bumped* and
inserted into the next row. A letter that finds no greater entry is *appended* to the row. P is the
result for all letters of a word in turn, and Q has the time of each letter in the cell that it
added. Source: C. Schensted, "Longest increasing and decreasing subsequences", 1961.

What enters a row depends only on the rows above it. So the kernels that bump send the whole word
through the first row, then all that it bumped through the second, and so on.

The inverse takes cells away in the order of Q, and each entry replaces the rightmost smaller one of
the row above. With rows mirrored, keys complemented and time reversed, that is bumping again, so
both directions share their inner loops.

The growth diagram gives the same tableaux with no search and no tableau: only the row of each
letter and each time, by a rule that is the same in each of its n² cells. Source: S. Fomin,
"Schur operators and Knuth correspondences", 1995.

=====================  ========================================  ==================================
file                   runs for                                  why
=====================  ========================================  ==================================
`growth`               words of up to about 10^4 letters, too    128 cells in a step, without a
                       few to fill the lanes                     branch or a look-up
`growth_in_lanes`      the shapes of batches of up to 2^10       a word in each lane, at the same
                       letters a word, if those need ranks       cost for a random walk
`small_alphabets`      words on k ≤ √(n / 5) letters, in both    a row is k counts, so a letter
                       directions, if that beats lanes           costs O(k) and no search
`short_words`          batches of under 2^15 letters a word, if  a word in each lane: it scans
                       they fill enough lanes                    whole rows, without a branch
`long_words`           all other words                           a bump is one vector compare, and
                                                                 a band stays in the cache
`growth_inverse`       the inverse, where `growth` runs          the same
`short_words_inverse`  the inverse, where `short_words` runs     the same
`long_words_inverse`   the inverse of all other words            the same
`local_rule`           the kernels of growth                     their rule; read it before them
`bump_in_lanes`        both kernels of short words               their bump
`bump_in_windows`      both kernels of long words                their bump
`ranks`                floats, and integers that lie far apart   their keys, from a sort of 32 bits
=====================  ========================================  ==================================

`engines.words.choice` has the thresholds. All kernels give the same tableaux.

Words
-----
key
    A small integer that stands for a letter, in the same order. Kernels see only keys.
time
    The position of a letter in its word, which its bumped entries inherit on their way down.
label
    An entry of Q: a time, from 1. P and Q are stored with their rows end to end.
top, TOP
    A key above every letter, in lanes and in 32 bits. It pads rows, and stands for no letter.
lane, plane
    A word has one lane of each vector. A plane holds one quantity for all lanes, as [item][lane].
pass
    One scan of a row, for several letters at once.
band, depth, stride
    Consecutive rows that are worked on together, their number, and the room for each.
window
    The few entries of a row that one vector compare looks at.
queue
    The letters that wait to enter a band, in order of time, with their columns and times.
cross
    The cell of a growth diagram in which a letter meets its own time.
strip, stream, epoch
    Consecutive times that are held in registers, the rows of the letters that move past them, and
    the strips that share one stream.
mark
    The leading bits of a letter, followed by its time.
tall
    Of the rows that remain: far more of them than their length, as for a decreasing word.
"""
